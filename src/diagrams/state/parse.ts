import { readEmbedded } from '../embedded/block.js';
import { type Label, labelLines, stringLabel } from '../syntax/labels/label.js';
import { type Findings, insert, replace } from '../syntax/slip.js';
import type { Source } from '../syntax/source.js';
import { readDirection, readStrayTitle } from '../syntax/statements.js';
import { addLink, readClick } from '../syntax/styling/click.js';
import { StyleReader } from '../syntax/styling/style-statements.js';
import { StateDiagramDraft } from './draft.js';
import type { StateDiagram } from './model.js';
import { checkDescriptions } from './repair/descriptions.js';
import { withVerdict } from './repair/verdict.js';
import { checkClassName, readDeclaration, readReference, readStateStatement, readText } from './states.js';

/** A keyword that an arrow or a colon follows is a state. */
const KEYWORD = /(?:state|note|classDef|class|style|click)(?=[ \t]+(?![\s:]|-+>))/iy;
/** These only tune Mermaid's first renderer, and `#` opens a comment. */
const WITHOUT_EFFECT = /hide empty description\b|scale[ \t]+\d+[ \t]+width\b|#[^\n]*/iy;
const CLICK_FORMS = /^\s*(?:href|"[^"]*")\s*"[^"]*"\s*$/i;
const URL_ALONE = /^\s*"[^"]*"\s*$/;
const CLASS_NAME = /[ \t]+([\w-]+)\s/y;
/** The ids that Mermaid takes after `class` and after `style`. */
const STYLED_IDS = { class: /[ \t]+\w/y, style: /[ \t]+[\w,]+\s/y };
const DIVIDER = /--+(?![->])/y;
const FOLD = /([^\s:;{}@]{1,200})[ \t]*@\{[ \t]*view:[ \t]*(["']?)collapsed\2[ \t]*\}/y;
const SIDE = /(left|right)[ \t]+of\b/iy;
const END_NOTE = /\n[ \t]*end[ \t]+note\b/gi;

export function parseState(source: Source): StateDiagram {
  return withVerdict(source, (findings) => readDiagram(source, findings));
}

function readDiagram(source: Source, findings: Findings): StateDiagram {
  const draft = new StateDiagramDraft(source, findings);
  const styles = new StyleReader(source, draft.sheet, {});
  if (!source.sees(/\s|$/y)) {
    source.endStatement('a new line');
    const { offset } = source;
    source.eat(/;?[ \t]*\n?/y);
    source.warn(
      'Found text right after the header; Mermaid expects a new line',
      offset,
      replace(offset, source.offset, '\n'),
    );
  }
  // As in Mermaid, statements need nothing but white space between them.
  while (source.nextStatement()) {
    const start = source.offset;
    draft.statement = { start, end: start };
    const keyword = source.take(KEYWORD)?.toLowerCase();
    if (keyword === undefined) readPlainStatement(source, draft);
    else if (keyword === 'state') readDeclaration(source, draft, start);
    else if (keyword === 'note') readNote(source, draft, start);
    else {
      readAttachment(source, draft, styles, keyword);
      source.endStatement();
    }
    draft.statement.end = source.offset;
  }
  const diagram = draft.finish();
  for (const { id } of diagram.groups) checkDescriptions(source, draft, id);
  return diagram;
}

function readPlainStatement(source: Source, draft: StateDiagramDraft): void {
  const start = source.offset;
  if (readBlock(source, draft)) return;
  const direction = readDirection(source);
  if (direction) draft.setDirection(direction);
  else if (source.eat('}')) draft.close(start);
  else if (source.eat(DIVIDER)) {
    draft.divide(start);
    if ((source.offset - start) % 2 === 1)
      source.warn(
        'Found a divider of another length; Mermaid expects "--"',
        start,
        replace(start, source.offset, '--'),
      );
  } else if (!source.eat(WITHOUT_EFFECT) && !readStrayTitle(source)) readStateStatement(source, draft);
}

/** Reads an embedded diagram, or the statement that folds one. */
function readBlock(source: Source, draft: StateDiagramDraft): boolean {
  const start = source.offset;
  const block = readEmbedded(source);
  if (block) {
    const state = draft.ensureState(block.id);
    state.embedded = block.embedded;
    if (block.title) state.descriptions.unshift(block.title);
    return true;
  }
  const folded = source.match(FOLD)?.[1];
  if (folded === undefined) return false;
  source.ids?.add(folded, start);
  source.noteNewer('"@{ … }"', start, source.offset, 'm');
  draft.folded.add(folded);
  return true;
}

function readAttachment(
  source: Source,
  draft: StateDiagramDraft,
  styles: StyleReader,
  keyword: string,
): void {
  if ((keyword === 'class' || keyword === 'style') && !source.sees(STYLED_IDS[keyword])) {
    source.warn(`Found another id after "${keyword}"; Mermaid expects one in ASCII letters, digits and "_"`);
  }
  if (keyword === 'classdef') {
    CLASS_NAME.lastIndex = source.offset;
    checkClassName(source, CLASS_NAME.exec(source.text)?.[1] ?? '', source.offset);
    styles.classDef();
  } else if (keyword === 'style') styles.style();
  else if (keyword === 'class') {
    const ids = styles.classAssignment();
    while (!source.atStatementEnd()) styles.assign(ids);
  } else {
    source.skipSpaces();
    const id = readReference(source, draft);
    const start = source.offset;
    addLink(draft.links, id, readClick(source));
    const written = source.text.slice(start, source.offset);
    if (!CLICK_FORMS.test(written)) {
      const fix = URL_ALONE.test(written) ? insert(start, ' href') : undefined;
      source.warn('Found another form of click; Mermaid expects "url" "tooltip", or href "url"', start, fix);
    }
  }
}

function readNote(source: Source, draft: StateDiagramDraft, offset: number): void {
  source.skipSpaces();
  const floating = source.quoted();
  if (floating !== undefined) {
    if (!source.eat(/[ \t]*as[ \t]+[^\s;]+/iy)) source.expected('"as" and an id');
    draft.notes.push({ side: 'right', label: stringLabel(floating, true) });
    return;
  }
  const side = source.match(SIDE)?.[1] ?? source.expected('"left of" or "right of"');
  source.skipSpaces();
  const target = source.eat('[*]')
    ? draft.terminal('start')
    : draft.ensureState(readReference(source, draft));
  const label = source.eat(/\s*(?=:)/y) ? readText(source, draft, true) : readNoteBlock(source, offset);
  draft.notes.push({ target: target.id, side: side.toLowerCase() === 'left' ? 'left' : 'right', label });
}

function readNoteBlock(source: Source, offset: number): Label {
  END_NOTE.lastIndex = source.offset;
  const end = END_NOTE.exec(source.text) ?? source.unclosedBlock('a note', 'end note', offset);
  const text = source.text.slice(source.offset, end.index);
  source.offset = END_NOTE.lastIndex;
  return labelLines(text, true);
}
