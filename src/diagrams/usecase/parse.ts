import { type Statement, warnOfMisplaced } from '../repair/misplaced.js';
import { indentAt, replace } from '../syntax/slip.js';
import type { Source } from '../syntax/source.js';
import { startOfSpaces, toDirection, warnOfTrailingComment } from '../syntax/statements.js';
import { StyleReader } from '../syntax/styling/style-statements.js';
import { warnOfSemicolon } from '../syntax/values.js';
import { UseCaseDraft } from './draft.js';
import { readJsonRows } from './json-table.js';
import type { UseCaseDiagram } from './model.js';
import {
  checkId,
  eatSign,
  type Mention,
  readArrow,
  readClasses,
  readId,
  readLabel,
  readMention,
} from './terms.js';

const DIRECTION = /(?:T[BD]|BT|LR|RL)\b/iy;
const PLANT_UML = /(?:allowmixing|newpage|package|rectangle|skinparam)\b/iy;
/** A start or a comma without a property after it, or a sign that no value may hold, outside strings. */
const REFUSED_IN_STYLE =
  /(?:(?:^|(?<!\\),)(?![ \t]*[\w-]+[ \t]*:)[^,]?|(?<!#.{0,200});|[<>`]|[^\t -~])(?![^"']{0,200}["'])/;
/** Mermaid drops the last semicolon of a style with a colour code, and takes what follows for more of the value. */
const DROPPED_SEMICOLON = /;(?<=\n[ \t]*(?:style|classDef)\b.{0,500}:\S{0,100}#.{0,500})([^\n;]*)(?![^\n])/y;

/** A boundary whose `end` is still to come. */
interface OpenBoundary {
  readonly id: string;
  readonly offset: number;
  readonly misplaced: Statement[];
}

export function parseUseCases(source: Source): UseCaseDiagram {
  const draft = new UseCaseDraft(source);
  const styles = new StyleReader(source, draft.sheet, {
    refusedInDeclarations: REFUSED_IN_STYLE,
    onName: (name, offset) => checkId(source, name, offset),
  });
  readHeader(source, draft);
  let open: OpenBoundary | undefined;
  for (endLine(source); !source.atEnd; endLine(source)) {
    const { offset } = source;
    if (source.eat(/systemBoundary\b/y)) {
      if (open) source.unclosedBlock('a boundary', 'end', open.offset);
      const mention = readMention(source, 'the name of a boundary');
      if (mention.stereotype) source.warn('Found a stereotype on a boundary; Mermaid expects none', offset);
      open = { id: draft.declare(mention, 'boundary'), offset, misplaced: [] };
    } else if (source.eat(/end\b/y)) {
      if (!open) source.fail('Found "end" outside a boundary; expected "systemBoundary" before it', offset);
      const message = 'Found more than actors and use cases in a boundary; Mermaid expects it after "end"';
      warnOfMisplaced(source, open.misplaced, message);
      open = undefined;
    } else if (readKeywordStatement(source, draft, styles) || !readElements(source, draft, open?.id))
      open?.misplaced.push([offset, source.offset]);
  }
  if (open) source.unclosedBlock('a boundary', 'end', open.offset);
  return draft.finish();
}

function readHeader(source: Source, draft: UseCaseDraft): void {
  source.skipSpaces();
  const { text, offset } = source;
  if (!source.sees(DIRECTION)) return;
  const below = `\n${indentAt(text, source.keywordOffset)}direction `;
  const fix = replace(startOfSpaces(text, offset), offset, below);
  source.warn('Found a direction in the header; Mermaid expects a "direction" statement', offset, fix);
  readDirection(source, draft);
}

function readDirection(source: Source, draft: UseCaseDraft): void {
  source.skipSpaces();
  const { offset } = source;
  const written = source.take(DIRECTION) ?? source.expected('"TB", "BT", "LR" or "RL"');
  draft.direction = toDirection(written);
  if (written === written.toUpperCase()) return;
  const fix = replace(offset, source.offset, written.toUpperCase());
  source.warn('Found a direction in small letters; Mermaid expects capitals', offset, fix);
}

/** Moves to the next statement. */
function endLine(source: Source): void {
  warnOfSemicolon(source);
  if (!source.eat(/;[; \t]*/y)) source.endStatement('an arrow such as "-->", or the end of the line');
  warnOfTrailingComment(source);
  source.skipBlank();
}

function readKeywordStatement(source: Source, draft: UseCaseDraft, styles: StyleReader): boolean {
  if (source.readAccessibility()) return true;
  const { offset } = source;
  const keyword = source.take(/(?:direction|note|json|classDef|class|style)\b/y);
  if (!keyword) return false;
  if (keyword === 'direction') readDirection(source, draft);
  else if (keyword === 'note') {
    if (!eatSign(source, /for\b/y)) source.expected('"for", as in: note for Id "text"');
    const target = readId(source);
    draft.addNote({ target, label: readLabel(source) }, offset);
  } else if (keyword === 'json') {
    const name = source.match(/[ \t]+(\w+)[ \t]*@[ \t]*(?=\{)/y)?.[1] ?? source.expected('an id and "@{"');
    const rows = readJsonRows(source);
    draft.declare(
      { name, offset, label: [name], classes: readClasses(source) },
      'JSON table',
      undefined,
      rows,
    );
  } else if (keyword === 'classDef') styles.classDef();
  else {
    const ids = keyword === 'class' ? styles.classAssignment() : styles.style();
    if (keyword === 'style' && ids.length > 1)
      source.warn('Found a style for several ids; Mermaid expects one', offset);
    draft.checkStyled(ids, offset);
  }
  if (source.match(DROPPED_SEMICOLON)?.[1].trim())
    source.warnOfHidden(
      'Found more after ";", which Mermaid takes for part of the style; expected a new line',
      offset,
    );
  return true;
}

/** Reads a declaration, a relation or settings. Tells whether it was a declaration, which alone a boundary may hold. */
function readElements(source: Source, draft: UseCaseDraft, parent: string | undefined): boolean {
  const isActor = source.eat(/actor\b/y);
  if (!isActor && parent === undefined && source.sees(PLANT_UML))
    source.expected('"systemBoundary" or a name');
  const first = isActor
    ? readActor(source, draft, parent)
    : readMention(source, 'a statement such as "actor User"');
  const arrow = readArrow(source);
  if (arrow) {
    draft.relate(first, arrow, readMention(source, 'a name'), isActor);
    return false;
  }
  if (isActor) while (eatSign(source, ',')) readActor(source, draft, parent);
  else if (first.settings && !first.bracket && parent === undefined) {
    if (first.stereotype ?? first.classes.at(0))
      source.fail('Found more after the settings of a name; expected "(label)" before them', first.offset);
    draft.configure(first);
  } else draft.declare({ ...first, bracket: first.bracket ?? '(' }, 'use case', parent);
  return true;
}

function readActor(source: Source, draft: UseCaseDraft, parent: string | undefined): Mention {
  const mention = readMention(source, 'the name of an actor');
  draft.declare(mention, 'actor', parent);
  if (mention.bracket === '[') source.fail('Found "[" after an actor; expected "("', mention.offset);
  return mention;
}
