import { readArrow, seesArrow } from '../flowchart/arrow.js';
import { addQuotes } from '../flowchart/repair/quoting.js';
import { Renames } from '../flowchart/repair/renames.js';
import { type Grammar, withSecondOpinion } from '../flowchart/repair/second-opinion.js';
import { quote } from '../syntax/cursor.js';
import { labelLines } from '../syntax/labels/label.js';
import { checkDepth } from '../syntax/nesting.js';
import { insert } from '../syntax/slip.js';
import type { Source } from '../syntax/source.js';
import { StyleReader } from '../syntax/styling/style-statements.js';
import { StyleSheet, parseDeclarations } from '../syntax/styling/style.js';
import { blockGrammar } from './grammar.js';
import type { BlockNode, BlockDiagram, BlockEdge, Grid } from './model.js';
import { type BlockReference, readCount, readReference } from './reference.js';
import { type StyleStatement, warnOfStyleTargets } from './style-targets.js';

const MAX_CELLS = 5_000;

export function parseBlock(source: Source): BlockDiagram {
  const start = source.offset;
  const oddStyles: StyleStatement[] = [];
  const grammar: Grammar = (text) => oddStyles.at(0)?.span[0] ?? blockGrammar(text, start);
  return withSecondOpinion(
    source,
    grammar,
    () => readStatements(source, oddStyles),
    () => source.text.slice(start).trim() === '',
  );
}

function readStatements(source: Source, oddStyles: StyleStatement[]): BlockDiagram {
  const renames = source.ids && new Renames(source.ids);
  const root: Grid = { columns: Infinity, cells: [] };
  const edges: BlockEdge[] = [];
  const blocks = new Map<string, BlockNode>();
  const open: { block: BlockNode; offset: number }[] = [];
  const sheet = new StyleSheet();
  const styles = new StyleReader(source, sheet, { onName });
  const grid = (): Grid => open.at(-1)?.block.grid ?? root;
  let cells = 0;

  function onName(name: string, offset: number): void {
    renames?.addUse(name, offset);
    if (/^\w/.test(name) || !blocks.has(name)) return;
    const message = `Found the id ${quote(name)} in a styling statement; Mermaid expects letters from A to Z there`;
    source.warn(message, offset, () => renames?.rename(name, 'id'));
  }

  function addCell(block?: BlockNode): void {
    cells += block?.span ?? 1;
    if (cells > MAX_CELLS)
      source.pastLimit(`Found too many blocks and spaces; expected at most ${MAX_CELLS} cells`);
    grid().cells.push(block);
  }

  /** A block stands where it is first named. A later reference may give it a label and a shape. */
  function ensureBlock({ id, appearance, span }: BlockReference): BlockNode {
    let block = blocks.get(id);
    if (!block) {
      const [label, parent] = [labelLines(id), open.at(-1)?.block];
      block = { id, span, classes: [], declarations: [], label, outline: 'rectangle', parent };
      blocks.set(id, block);
      addCell(block);
    }
    return Object.assign(block, block.grid ? appearance && { label: appearance.label } : appearance);
  }

  function openBlock(offset: number): void {
    checkDepth(source, open.length, offset);
    // No id from the source can hold a space. A repair moves offsets, and must find the same ids after it.
    const unnamed: BlockReference = { id: `block ${source.ids ? blocks.size : offset}`, span: 1 };
    const named = source.eat(/:[ \t]*/y) ? readReference(source, renames) : unnamed;
    if (blocks.has(named.id))
      source.fail(`Found the id ${quote(named.id)} again; expected a new one`, offset);
    const block = ensureBlock({
      ...named,
      appearance: { label: named.appearance?.label ?? [], outline: 'frame' },
    });
    block.grid = { columns: Infinity, cells: [] };
    if (source.sees(/[ \t]*<?(?:--|==|-\.)/y)) readEdges(block);
    open.push({ block, offset });
  }

  function readEdges(from: BlockNode): void {
    for (source.skipBlank(); seesArrow(source); source.skipBlank()) {
      const arrowStart = source.offset;
      const { label, line, start, end } = readArrow(source) ?? source.expected('an arrow');
      checkQuotes(source, arrowStart);
      const to = ensureBlock(readReference(source, renames));
      edges.push({ from, to, label, line, start, end });
      from = to;
    }
  }

  /** Mermaid takes any text for a style here, and ignores what is no declaration. */
  function readStyle(names: readonly string[], isClass: boolean): void {
    source.noteStyling();
    const declarations = parseDeclarations(source.restOfLine());
    styles.countStyles(names.length * declarations.length);
    for (const name of names) sheet[isClass ? 'define' : 'declare'](name, declarations);
  }

  function readBlockStyle(start: number): void {
    const ids = styles.names('an id');
    const middle = source.offset;
    readStyle(ids, false);
    const isEarly = ids.some((id) => !blocks.has(id) && id !== 'root');
    const isPlain = ids.every((id) => /^\w+$/.test(id));
    if (isPlain && (isEarly || ids.length > 1))
      oddStyles.push({ ids, span: [start, middle, source.offset], isEarly });
  }

  while (source.nextStatement()) {
    const { offset } = source;
    if (source.eat(/columns[ \t]+/y)) grid().columns = readColumns(source);
    else if (source.eat(/space(?![\w-])/y)) {
      for (let count = source.eat(':') ? readCount(source) : 1; count > 0; count--) addCell();
    } else if (source.eat(/block(?:-beta)?\b/y)) openBlock(offset);
    else if (source.eat(/end\b/y)) {
      if (!open.pop()) source.fail('Found "end" outside a block; expected "block" before it', offset);
    } else if (source.eat(/classDef[ \t]/y)) readStyle(styles.names('a class name'), true);
    else if (source.eat(/style[ \t]/y)) readBlockStyle(offset);
    else if (source.eat(/class[ \t]/y)) styles.classAssignment();
    else if (source.eat(/linkStyle[ \t][^\n]*/y)) {
      source.noteStyling(offset);
      source.warn(
        'Found "linkStyle", which has no effect; Mermaid expects none in a block diagram',
        offset,
        insert(offset, '%% '),
      );
    } else readEdges(ensureBlock(readReference(source, renames)));
  }
  const markdown = source.text.search(/(?<![^[({>/\\\s.=-])"`[^`"]+`"/);
  if (markdown >= 0) source.noteNewer('a Markdown string', markdown);
  const unclosed = open.at(-1);
  if (unclosed) source.unclosedBlock('a block', 'end', unclosed.offset, open.length);
  for (const statement of oddStyles) warnOfStyleTargets(source, statement, blocks);
  if (blocks.size === 0) oddStyles.length = 0;
  for (const block of blocks.values())
    Object.assign(block, sheet.styled(block.id, block.grid ? [] : undefined));
  return { root, blocks: [...blocks.values()], edges, classDefinitions: sheet.classDefinitions() };
}

/** For the arrow that was just read. */
function checkQuotes(source: Source, start: number): void {
  const written = source.text.slice(start, source.offset).trimEnd();
  const [, opening, label] =
    /^([xo<]?(?:--|==|-\.) ?)([^-=.>"|][^\n|]{0,500}?) ?(?:--+[-xo>]|==+[=xo>]|\.+-[xo>]?)$/.exec(written) ??
    [];
  if (!label || label.trimStart().startsWith('"')) return;
  const offset = start + opening.length;
  source.warn('Found a label without quotes; Mermaid expects them', offset, addQuotes(label, offset));
}

function readColumns(source: Source): number {
  const { offset } = source;
  if (source.eat(/auto\b/y)) return Infinity;
  return readCount(source) || source.expected('one column or more, or "auto"', offset);
}
