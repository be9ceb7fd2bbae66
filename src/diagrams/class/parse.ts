import { declineIf } from '../diagram-error.js';
import { lineBreak } from '../repair/modelling/line-breaks.js';
import { quote } from '../syntax/cursor.js';
import { stringLabel } from '../syntax/labels/label.js';
import { indentAt, insert, surround } from '../syntax/slip.js';
import type { Source } from '../syntax/source.js';
import {
  isDirectionLine,
  readDirection,
  readStrayTitle,
  warnOfTrailingComment,
  withoutEntityCodes,
} from '../syntax/statements.js';
import { addLink, readClick } from '../syntax/styling/click.js';
import { type StyleDialect, StyleReader } from '../syntax/styling/style-statements.js';
import { warnOfSemicolon } from '../syntax/values.js';
import { readAnnotation, readClass, readNamespace, readString } from './declaration.js';
import { ClassDiagramDraft } from './draft.js';
import { hasLooseNames } from './loose-names.js';
import type { ClassDiagram } from './model.js';
import { ANY_KEYWORD, readName } from './name.js';
import { readRelationOrMember } from './relation.js';

/** A keyword that a relation or a colon follows is a class. */
const KEYWORD =
  /(?:class|classDef|cssClass|namespace|style|callback|link|click|note for|note)\b(?=[ \t]*["`]|[ \t]+(?!o?(?:--|\.\.))[\w\u0080-\uffff-])/y;
/** How PlantUML declares these. */
const FOREIGN_KEYWORD = /(abstract)[ \t]+class[ \t]+|(abstract|interface|enum)[ \t]+(?=[\w~<>, ]{1,200}\{)/y;
const CLICK_TARGET = /`[^`\n]+`|[^\s"]+/y;
/** Mermaid drops a semicolon that follows one. */
const COLOUR = /:[^\s:]*#/;
const COMMENT_BEFORE_STATEMENT = /%%[^\n]*\n+[ \t]*\S/y;
/** A name, perhaps with a member, reads as the rest of the name before the comment. */
const COMMENT_BEFORE_NAME = /(?<=\w[ \t]{0,80})%%[^\n]*\n+[ \t]*\w+[ \t]*(?::[^:;\n]+)?(?![^\n])/y;
/** Mermaid reads a title as a class, perhaps with a member, and refuses any other text. */
const TITLE_LIKE_CLASS = /^[\p{L}\w\s.-]+(?::[^:;]+)?$/u;
const IN_NAMESPACE = new Set(['class', 'namespace', 'note', 'note for']);
const DIALECT: StyleDialect = {
  refusedInNames: /[^\w\s,]/,
  refusedInDeclarations: /(?<=^[^:]{0,100})[^\w\s#,%:]/,
};

export function parseClass(source: Source): ClassDiagram {
  const draft = new ClassDiagramDraft(source);
  const styles = new StyleReader(source, draft.sheet, DIALECT);
  warnOfSameLine(source, 'the header');
  warnOfEnding(source);
  if (source.sees(/\s*$/y))
    source.warn('Found an empty diagram; Mermaid expects a statement', source.keywordOffset);
  while (source.nextStatement()) {
    const start = source.offset;
    const keyword = source.take(KEYWORD);
    if (source.next === '}') {
      draft.close(source.offset++);
      if (!draft.namespace) warnOfSameLine(source, 'a namespace');
      warnOfEnding(source, true);
      continue;
    }
    if (draft.namespace && !IN_NAMESPACE.has(keyword ?? '')) {
      source.warn('Found this statement in a namespace; Mermaid expects only classes and notes there', start);
    }
    if (keyword === 'namespace') {
      readNamespace(source, draft, start);
      source.skipSpaces();
      warnOfTrailingComment(source);
      continue;
    }
    declineIf(
      () => hasLooseNames(source.text, start) || isDirectionLine(source.text, start),
      () => {
        if (keyword === undefined) readPlainStatement(source, draft);
        else readKeywordStatement(source, draft, styles, keyword);
        if (!source.atStatementEnd() && source.next !== '}') source.expected('the end of the statement');
      },
    );
    if (keyword === 'style' || keyword === 'classDef') {
      if (!COLOUR.test(source.text.slice(start, source.offset))) warnOfSemicolon(source);
    } else warnOfEnding(source, keyword === 'class' || draft.namespace !== undefined);
  }
  return draft.finish();
}

function warnOfSameLine(source: Source, what: string): void {
  if (source.atStatementEnd() || source.next === '}') return;
  const { text, offset } = source;
  source.warn(`Found a statement after ${what}; Mermaid expects a new line`, offset, () => [
    lineBreak(text, offset),
  ]);
}

/** Mermaid knows no comment in a declaration. Elsewhere it drops the line end with it, and so joins two statements. */
function warnOfEnding(source: Source, isDeclaration = false): void {
  source.skipSpaces();
  if (source.next === '%') {
    if (!isDeclaration && source.sees(COMMENT_BEFORE_NAME))
      source.doubt('Found a comment after a statement; Mermaid expects it on its own line');
    else if (isDeclaration || source.sees(COMMENT_BEFORE_STATEMENT)) warnOfTrailingComment(source);
  }
  warnOfSemicolon(source);
}

function readPlainStatement(source: Source, draft: ClassDiagramDraft): void {
  const start = source.offset;
  const direction = readDirection(source);
  if (direction) draft.direction = direction;
  else if (source.sees('<<')) {
    const annotation = readAnnotation(source) ?? source.expected('an annotation such as "<<interface>>"');
    const nameOffset = source.offset;
    const name = readName(source, draft);
    if (!draft.find(name.id)) {
      const { text, offset } = source;
      // In `<<interface>> class A` the keyword was read as a part of the name.
      source.warn(`Found ${quote(name.id)} annotated first; Mermaid expects it declared`, start, () =>
        /^class\s/.test(name.written)
          ? undefined
          : [insert(start, `class ${text.slice(nameOffset, offset).trim()}\n${indentAt(text, start)}`)],
      );
    }
    draft.classNamed(name).annotations.push(annotation);
  } else if (readStrayTitle(source)) {
    const line = withoutEntityCodes(source.text.slice(start, source.offset));
    if (!TITLE_LIKE_CLASS.test(line) || ANY_KEYWORD.test(line.split(':', 1)[0]))
      source.warn('Found a title statement; Mermaid expects the title in front matter', start);
  } else if (!readForeignClass(source, draft)) readRelationOrMember(source, draft);
}

function readForeignClass(source: Source, draft: ClassDiagramDraft): boolean {
  const match = source.match(FOREIGN_KEYWORD);
  if (!match) return false;
  const annotation = match[1] ?? match[2];
  source.warn(
    `Found "${annotation}" as a keyword; Mermaid expects "class" and <<${annotation}>>`,
    match.index,
  );
  readClass(source, draft).annotations.push(annotation);
  return true;
}

function readKeywordStatement(
  source: Source,
  draft: ClassDiagramDraft,
  styles: StyleReader,
  keyword: string,
): void {
  source.skipSpaces();
  if (keyword === 'class') readClass(source, draft);
  else if (keyword === 'classDef') styles.classDef();
  else if (keyword === 'style') {
    const start = source.offset;
    if (styles.style().length > 1)
      source.warn('Found several names in a style statement; Mermaid expects one', start);
  } else if (keyword === 'cssClass') {
    const start = source.offset + 1;
    const ids = source.quoted() ?? source.expected('class names in double quotes');
    for (const { 0: id, index } of ids.matchAll(/[^\s,~]+/g)) source.ids?.add(id, start + index);
    styles.assign(ids.split(',').map((id) => withoutParameters(id.trim())));
  } else if (keyword.startsWith('note')) {
    const target = keyword === 'note for' ? readName(source, draft).id : undefined;
    draft.addNote(
      target,
      stringLabel(readString(source) ?? source.expected('a note in double quotes'), true),
    );
  } else {
    const target = source.take(CLICK_TARGET) ?? source.expected('a class name');
    const id = withoutParameters(target).replaceAll('`', '');
    const start = source.offset - target.length;
    source.ids?.add(id, start, start + withoutParameters(target).length);
    if (!/^(?:[\p{L}\w.-]+|`.*)$/u.test(withoutParameters(target))) {
      const fix = surround(start, start + id.length, '`');
      source.warn(`Found ${quote(id)}; Mermaid expects the name in backticks`, start, fix);
    }
    source.skipSpaces();
    if (keyword === 'click' && source.next === '"')
      source.warn(
        'Found a URL after "click"; Mermaid expects "href" before it',
        source.offset,
        insert(source.offset, 'href '),
      );
    const link = readClick(source);
    addLink(draft.links, id, keyword === 'callback' ? { callback: link.href, tooltip: link.tooltip } : link);
  }
}

function withoutParameters(name: string): string {
  return name.split('~', 1)[0];
}
