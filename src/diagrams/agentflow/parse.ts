// An agentflow is a flowchart with `flow`, `global` and `connector` for `subgraph`, and three arrows.
import type { Edit } from '../../support/edits.js';
import { type FlowArrow, readArrow } from '../flowchart/arrow.js';
import { readBody, readTitle } from '../flowchart/brackets.js';
import { ID, readChain } from '../flowchart/chain.js';
import { FlowchartDraft } from '../flowchart/draft.js';
import type { Flowchart } from '../flowchart/model.js';
import { DIALECT, readHeader, readStyling } from '../flowchart/parse.js';
import { idFrom } from '../flowchart/repair/renames.js';
import { type Grammar, withSecondOpinion } from '../flowchart/repair/second-opinion.js';
import { quote } from '../syntax/cursor.js';
import type { Label } from '../syntax/labels/label.js';
import { checkDepth } from '../syntax/nesting.js';
import { replace } from '../syntax/slip.js';
import type { Source } from '../syntax/source.js';
import {
  readDirection,
  readStrayTitle,
  toDirection,
  warnOfKeyword,
  warnOfSpelling,
} from '../syntax/statements.js';
import { StyleReader } from '../syntax/styling/style-statements.js';
import { agentflowGrammar } from './grammar.js';
import { drawnShape, readData } from './metadata.js';

const COMMENTED_HEADER = /[ \t]+(TB|TD|BT|LR|RL)[ \t]*(?=%%)/y;
/** A keyword that an arrow, a bracket or `&` follows is a node. Models write `subgraph` and `agent` for `flow`. */
const KEYWORD =
  /(?:flow|global|end)(?=[ \t]*(?:[\n;]|%%|$))|(?:flow|connector|end|style|classDef|class|linkStyle|click|subgraph|agent)(?=[ \t]+(?![\s&[({;]|[^\s"@]{1,200}@-|--|==|-\.|%%|$))/y;
const KEYWORD_IN_ID = /^(?:flow|global|connector|end|style|classDef|class|linkStyle|interpolate)\b/;
const NAME = /"[^"]*"|(?:[^\n;[@%#]|#\w{1,32};|#|%(?!%))*/y;
const ARROW = /^(?:--+[x>]|-\.+-(?![ox>])|--[^]*--[x>]\s*$)/;
/** A flowchart's arrow with one plain counterpart. */
const FOREIGN_ARROW = /^(?:==+>|-\.+->)/;

export function parseAgentflow(source: Source): Flowchart {
  const draft = new FlowchartDraft(source);
  const grammar: Grammar = (text, start) => draft.refusedAt ?? agentflowGrammar(text, start);
  return withSecondOpinion(source, grammar, () => new AgentflowReader(source, draft).read());
}

class AgentflowReader {
  private readonly styles: StyleReader;
  /** The open blocks. `id` is a named flow's. */
  private readonly blocks: { isGlobal: boolean; id?: string; offset: number }[] = [];
  private readonly globals = new Set<string>();
  private readonly connectors = new Set<string>();
  private readonly flows = new Set<string>();

  constructor(
    private readonly source: Source,
    private readonly draft: FlowchartDraft,
  ) {
    const onName = (name: string, offset: number): void => draft.renames?.addUse(name, offset);
    this.styles = new StyleReader(source, draft.sheet, { ...DIALECT, onName });
  }

  read(): Flowchart {
    const { source, draft, blocks, globals, connectors } = this;
    const header = source.match(COMMENTED_HEADER);
    draft.direction = header ? toDirection(header[1]) : readHeader(source);
    while (source.nextStatement()) this.readStatement();
    const open = blocks.at(-1);
    if (open)
      source.unclosedBlock(open.isGlobal ? 'a global block' : 'a flow', 'end', open.offset, blocks.length);
    const chart = draft.finish();
    const freed = <Member extends { id: string }>(member: Member): Member =>
      globals.has(member.id) ? { ...member, parent: undefined } : member;
    return {
      ...chart,
      groups: chart.groups.map(freed),
      nodes: chart.nodes.map((node) => ({
        ...freed(node),
        shape: connectors.has(node.id) ? 'stadium' : drawnShape(node.shape),
      })),
    };
  }

  private readStatement(): void {
    const { source, draft, styles } = this;
    const start = source.offset;
    const keyword = source.take(KEYWORD);
    switch (keyword) {
      case 'subgraph':
      case 'agent':
        warnOfSpelling(source, start, 'flow');
        this.readFlow(start);
        break;
      case 'flow':
        this.readFlow(start);
        break;
      case 'global':
        this.open({ isGlobal: true, offset: start });
        break;
      case 'end': {
        const block =
          this.blocks.pop() ?? source.fail('Found "end" outside any flow; expected a statement', start);
        if (!block.isGlobal) draft.subgraphs.close(start);
        // The next statement may follow on the same line.
        return;
      }
      case 'connector':
        this.readConnector();
        break;
      default:
        if (keyword) readStyling(keyword, start, source, draft, styles);
        else this.readPlainStatement();
    }
    source.endStatement();
  }

  private readPlainStatement(): void {
    const { source, draft } = this;
    const start = source.offset;
    const direction = readDirection(source);
    const flow = draft.subgraphs.current;
    if (direction && flow) flow.direction = direction;
    else if (direction) draft.direction ??= direction;
    else if (readStrayTitle(source))
      source.warn('Found a title statement; Mermaid expects the title in front matter', start);
    else readChain(source, draft, { readNode: () => this.readNode(), readArrow: readAgentArrow });
  }

  private open(block: (typeof this.blocks)[number]): void {
    checkDepth(this.source, this.blocks.length, block.offset);
    this.blocks.push(block);
  }

  /** Reads `id` or `id[Title]`. */
  private readName(): { id: string; title?: Label } {
    const { source, draft } = this;
    source.skipSpaces();
    const start = source.offset;
    const id = (source.take(NAME) ?? '').replace(/^"|"$/g, '').trim();
    source.skipSpaces();
    const title = source.next === '[' ? readTitle(source) : undefined;
    if (source.text.startsWith(id, start)) draft.renames?.addMention(id, start, title !== undefined);
    return { id, title };
  }

  private readFlow(offset: number): void {
    const { source, draft } = this;
    const { id, title } = this.readName();
    if (id && this.blocks.at(-1)?.isGlobal) this.globals.add(id);
    this.open({ isGlobal: false, id, offset });
    draft.subgraphs.open(id || undefined, title ?? (id ? undefined : []), offset);
    if (!id) return;
    this.flows.add(id);
    if (source.next === '@') readData(source, draft, draft.node(id, offset), false);
  }

  private readConnector(): void {
    const { source, draft } = this;
    const start = source.offset;
    const { id, title } = this.readName();
    const node = draft.node(id, start);
    node.label = title ?? node.label;
    this.connectors.add(id);
    this.addMember(id);
    readData(source, draft, node, false);
  }

  private addMember(id: string): void {
    if (this.blocks.at(-1)?.isGlobal) this.globals.add(id);
    else if (!this.blocks.some((block) => block.id === id)) this.draft.subgraphs.addMember(id);
  }

  private readNode(): string {
    const { source, draft } = this;
    const start = source.offset;
    const id = source.take(ID) ?? source.expected('a node');
    if (draft.edgeIds.has(id) && source.sees('@{')) {
      readData(source, draft);
      return id;
    }
    const keyword = KEYWORD_IN_ID.exec(id)?.[0];
    const rename = (): Edit[] | undefined =>
      draft.renames?.rename(id, idFrom(id).replace(KEYWORD_IN_ID, '$&_'));
    if (keyword) warnOfKeyword(source, keyword, start, rename);
    const node = draft.node(id, start);
    this.addMember(id);
    const body = readBody(source);
    if (body) [node.shape, node.label] = [body.shape, body.label];
    if (source.eat(':::')) draft.sheet.assign(id, source.take(ID) ?? source.expected('a class name'));
    const gap = source.offset;
    if (source.eat(/[ \t]+(?=@\{)/y))
      source.warn('Found a space before "@{"; Mermaid expects none', gap, replace(gap, source.offset, ''));
    readData(source, draft, node, !this.flows.has(id) && !this.connectors.has(id));
    draft.renames?.addMention(id, start, node.label !== undefined);
    return id;
  }
}

function readAgentArrow(source: Source): FlowArrow | undefined {
  const { offset, slips } = source;
  const count = slips.length;
  const arrow = readArrow(source);
  if (!arrow) return undefined;
  const whole = source.text.slice(offset, source.offset);
  const written = whole.slice(arrow.id === undefined ? 0 : arrow.id.length + 1).trimStart();
  const start = source.offset - written.length;
  // A misspelt arrow has its warning already.
  if (ARROW.test(written) || slips[count]?.offset === start) return arrow;
  const foreign = FOREIGN_ARROW.exec(written)?.[0];
  const isReference = arrow.line === 'dotted';
  const meant = isReference ? foreign?.slice(0, -1) : foreign?.replaceAll('=', '-');
  source.warn(
    `Found the arrow ${quote(foreign ?? written.trim())}; Mermaid expects ${meant ? quote(meant) : '"-->", "--x" or "-.-"'}`,
    start,
    foreign && meant ? replace(start, start + foreign.length, meant) : undefined,
  );
  return meant
    ? { ...arrow, line: isReference ? 'dotted' : 'solid', end: isReference ? undefined : 'arrow' }
    : arrow;
}
