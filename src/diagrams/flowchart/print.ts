import { groupBy } from '../../support/collections.js';
import { printable } from '../../support/printable.js';
import { embeddedLines } from '../embedded/block.js';
import type { Label } from '../syntax/labels/label.js';
import { clickLines } from '../syntax/print/links.js';
import { type MemberPrinter, printNested, subgraphLines } from '../syntax/print/members.js';
import { endsInDirection, LETTER, type Namer, namer } from '../syntax/print/names.js';
import { type StyleGrammar, styleLines, styleStatement } from '../syntax/print/styling.js';
import {
  escapeInYaml,
  escapeLine,
  isSameLabel,
  type Printout,
  quoted,
  unicodeEscape,
} from '../syntax/print/text.js';
import { BRACKETS } from './brackets.js';
import type { Flowchart, FlowEdge, FlowMarker, FlowNode, Subgraph } from './model.js';

/**
 * For a chart that was read from a drawing. Its ids are never renamed, and a label stands in brackets even if it
 * repeats its subgraph's id, or could go in `@{ label: … }`.
 */
export interface AsDrawn {
  /** Writes a label, with its quotes if it needs any. */
  spell: (label: Label) => string;
  /** All nodes and subgraphs, in the order to declare them. */
  order: readonly (FlowNode | Subgraph)[];
}

const TAILS: Record<FlowMarker, string> = { arrow: '<', circle: 'o', cross: 'x' };
const HEADS: Record<FlowMarker, string> = { arrow: '>', circle: 'o', cross: 'x' };

const ID = new RegExp(`^/?${LETTER}+(?:[-./:]${LETTER}+)*$`);
/** Mermaid starts a new word after a leading number, a colon, and a letter outside ASCII. */
const KEYWORD =
  /(?:^|[^\w./-])(?:\d+-?)?(?:end|style|class|classDef|linkStyle|interpolate|graph|flowchart|subgraph|default|call|click|href|accTitle|accDescr|swimlane|_self|_blank|_parent|_top)\b/;
const isWritable = (id: string): boolean => ID.test(id) && !KEYWORD.test(id) && !endsInDirection(id);
const STYLE_GRAMMAR: StyleGrammar = {
  value: /^(?!.*%%)[\w#%.'!+/-][\w#%.,'!+/ -]*$/,
  keyword: new RegExp(`${KEYWORD.source}|^\\d*v\\b|--|-\\.|\\.-`),
  isClassName: (name) => name === 'default' || (/^[\w-]+$/.test(name) && isWritable(name)),
};

export function printFlowchart(chart: Flowchart, asDrawn?: AsDrawn): Printout {
  const spell = asDrawn?.spell ?? ((label: Label) => quoted(label, escapeLine, false));
  const { nodes, groups, edges } = chart;
  const ids = new Set([...nodes, ...groups].map(({ id }) => id));
  // An edge keeps its id only if no node, subgraph or earlier edge has it.
  const edgeIds = edges.map(({ id }) => (id !== undefined && !ids.has(id) && ids.add(id) ? id : undefined));
  const name = namer(ids, (id) => asDrawn !== undefined || isWritable(id));
  const namedEdges = edgeIds.flatMap((id, index) =>
    id === undefined ? [] : [{ id, classes: edges[index].classes, declarations: [] }],
  );

  function declaration({ id, shape, label, icon, image }: FlowNode): string {
    const own = BRACKETS.find((brackets) => brackets[2] === shape);
    const brackets = own ?? (asDrawn ? ['[', ']'] : undefined);
    const isBare = shape === 'rect' && isSameLabel(label, [name(id)]);
    const body = brackets && !isBare ? brackets[0] + spell(label) + brackets[1] : '';
    const entries = [
      ...(own ? [] : [`shape: ${shape}`]),
      ...(brackets ? [] : [`label: ${quoted(label, escapeInYaml)}`]),
      ...(icon ? [`icon: ${yamlString(icon)}`] : []),
      ...(image ? [`img: ${yamlString(image)}`] : []),
    ];
    return name(id) + body + (entries.length > 0 ? `@{ ${entries.join(', ')} }` : '');
  }

  const printer: MemberPrinter<FlowNode, Subgraph> = {
    declare: (node) =>
      node.embedded ? embeddedLines(name(node.id), node.label, node.embedded) : [declaration(node)],
    mention: ({ id }) => name(id),
    enclose({ id, label, direction }, body) {
      const title = !asDrawn && isSameLabel(label, [name(id)]) ? '' : `[${spell(label)}]`;
      return subgraphLines(name(id) + title, direction, body);
    },
  };
  const inOrder = groupBy(asDrawn?.order ?? [], ({ parent }) => parent);
  const printMembers = (parent?: string): string[] =>
    (inOrder.get(parent) ?? []).flatMap((member) =>
      'shape' in member ? printer.declare(member) : printer.enclose(member, printMembers(member.id)),
    );
  const statements = [
    ...(asDrawn ? printMembers() : printNested(nodes, groups, printer)),
    ...edges.map((edge, index) => edgeLine({ ...edge, id: edgeIds[index] }, name, spell)),
    ...groups.flatMap(({ id, collapsed }) => (collapsed ? [`${name(id)}@{ view: collapsed }`] : [])),
    ...styleLines(chart.classDefinitions, [...nodes, ...groups, ...namedEdges], name, STYLE_GRAMMAR),
    ...styleStatement('linkStyle default', chart.edgeDefaults, STYLE_GRAMMAR),
    ...edges.flatMap(({ declarations }, index) =>
      styleStatement(`linkStyle ${index}`, declarations, STYLE_GRAMMAR),
    ),
    ...[...nodes, ...groups].flatMap(({ id, link }) => clickLines(name(id), link)),
  ];
  return { header: `flowchart ${chart.direction.replace('TB', 'TD')}`, statements };
}

function yamlString(text: string): string {
  return `"${printable(text).replace(/["\\<\s]|%(?=%)/g, unicodeEscape)}"`;
}

function edgeLine(edge: FlowEdge, name: Namer, spell: (label: Label) => string): string {
  const id = edge.id === undefined ? '' : `${name(edge.id)}@`;
  const label = edge.label.length > 0 ? `|${spell(edge.label)}|` : '';
  return `${name(edge.from)} ${id}${arrow(edge)}${label} ${name(edge.to)}`;
}

function arrow({ line, start, end, length }: FlowEdge): string {
  if (line === 'invisible') return '~'.repeat(length + 2);
  const shaft =
    line === 'dotted'
      ? `-${'.'.repeat(length)}-`
      : (line === 'thick' ? '=' : '-').repeat(length + (end ? 1 : 2));
  return (start ? TAILS[start] : '') + shaft + (end ? HEADS[end] : '');
}
