import type { Style } from '../../scene/scene.js';
import { quote } from '../syntax/cursor.js';
import type { Direction, Embedded, Link } from '../syntax/graph.js';
import { type Label, labelLines } from '../syntax/labels/label.js';
import { isWithin } from '../syntax/nesting.js';
import type { Source } from '../syntax/source.js';
import { type Declaration, mergeStyles, StyleSheet, toStyle } from '../syntax/styling/style.js';
import { type SubgraphDraft, Subgraphs, titleOf } from '../syntax/subgraphs.js';
import type { FlowArrow } from './arrow.js';
import type { Flowchart, FlowEdge, FlowNode, Subgraph } from './model.js';
import { Renames } from './repair/renames.js';
import type { ShapeName } from './shapes.js';

export interface NodeDraft {
  readonly id: string;
  /** Where it is first mentioned. */
  readonly offset: number;
  label?: Label;
  shape?: ShapeName;
  icon?: string;
  image?: string;
  collapsed?: boolean;
  embedded?: Embedded;
}

interface EdgeDraft {
  readonly from: string;
  readonly to: string;
  readonly id?: string;
  readonly arrow: FlowArrow;
}

/** Ids hold no spaces, so this key of the style sheet is no node's. */
const edgeKey = (index: number): string => `edge ${index}`;

/** What the statements have said so far. An id is a node until `finish` finds that a subgraph has it. */
export class FlowchartDraft {
  direction: Direction | undefined = undefined;
  /** How many edges `&` has made. */
  joinedEdges = 0;
  /** The first place that fits Mermaid's grammar and still makes it fail, such as an unknown shape. */
  refusedAt: number | undefined = undefined;
  /** Whether a statement has a form that Mermaid often refuses, for reasons that only its grammar knows. */
  isSuspect = false;
  /** Present during a repair. */
  readonly renames: Renames | undefined;
  readonly edges: EdgeDraft[] = [];
  readonly edgeIds = new Set<string>();
  readonly links = new Map<string, Link>();
  readonly sheet = new StyleSheet();
  readonly subgraphs: Subgraphs;
  private edgeDefaults: readonly Declaration[] = [];
  private readonly nodes = new Map<string, NodeDraft>();

  constructor(private readonly source: Source) {
    this.subgraphs = new Subgraphs(source);
    this.renames = source.ids && new Renames(source.ids);
  }

  node(id: string, offset: number): NodeDraft {
    let node = this.nodes.get(id);
    if (!node) this.nodes.set(id, (node = { id, offset, label: undefined, shape: undefined }));
    return node;
  }

  styleEdge(index: number | 'default', declarations: readonly Declaration[]): void {
    if (index === 'default') this.edgeDefaults = declarations;
    else this.sheet.declare(this.edges[index].id ?? edgeKey(index), declarations);
  }

  finish(): Flowchart {
    const subgraphs = this.subgraphs.finish();
    const groups = subgraphs.map((subgraph) => this.toGroup(subgraph));
    const edgeStyle = toStyle(this.edgeDefaults);
    return {
      direction: this.direction ?? 'TB',
      nodes: [...this.nodes.values()].map((node) => this.toNode(node)),
      edges: this.edges.map((edge, index) => this.toEdge(edge, index, edgeStyle)),
      groups,
      classDefinitions: this.sheet.classDefinitions(),
      edgeDefaults: this.edgeDefaults,
    };
  }

  /** Also settles whether the subgraph's id is a node's as well. */
  private toGroup(subgraph: SubgraphDraft): Subgraph {
    const node = this.nodes.get(subgraph.id);
    const isInside = isWithin(this.source, this.subgraphs.ownerOf(subgraph.id), subgraph);
    if (node && isInside && node.collapsed === undefined) this.keepApart(subgraph, node);
    else if (node) {
      if (node.label) subgraph.titles.push(node.label);
      this.nodes.delete(node.id);
    }
    const { id, parent, direction } = subgraph;
    const { classes, declarations, style } = this.sheet.styled(id, []);
    const [label, link, collapsed] = [titleOf(subgraph), this.links.get(id), node?.collapsed];
    return { id, label, parent: parent?.id, direction, link, collapsed, classes, declarations, style };
  }

  /** `subgraph API` with `API[Server]` inside it: the id stays with the node. */
  private keepApart(subgraph: SubgraphDraft, { id, offset }: NodeDraft): void {
    this.source.doubt(
      `Found the node ${quote(id)} in a subgraph of that id; Mermaid expects two ids`,
      offset,
    );
    if (subgraph.titles.length === 0) subgraph.titles.push(labelLines(id));
    this.subgraphs.rename(subgraph, this.nodes);
  }

  private toNode(draft: NodeDraft): FlowNode {
    const { id, label = labelLines(id), shape = 'rect', icon, image, embedded, collapsed } = draft;
    const { classes, declarations, style } = this.sheet.styled(id, ['default', 'node']);
    const parent = this.subgraphs.ownerOf(id)?.id;
    const link = this.links.get(id);
    if (embedded) embedded.collapsed = collapsed;
    return { id, label, shape, parent, link, icon, image, embedded, classes, declarations, style };
  }

  private toEdge({ id, from, to, arrow }: EdgeDraft, index: number, base: Style | undefined): FlowEdge {
    const { label, line, start, end, length } = arrow;
    const { classes, declarations, style } = this.sheet.styled(id ?? edgeKey(index), []);
    const merged = mergeStyles(base, style);
    return { id, from, to, label, line, start, end, length, classes, declarations, style: merged };
  }
}
