import { printable } from '../../support/printable.js';
import { withAngleBrackets } from '../syntax/labels/generics.js';
import { type Label, stringLabel } from '../syntax/labels/label.js';
import { printNested, subgraphLines } from '../syntax/print/members.js';
import { endsInDirection, LETTER, namer } from '../syntax/print/names.js';
import { type StyleGrammar, styleLines } from '../syntax/print/styling.js';
import {
  escapeLine,
  escaper,
  indented,
  isSameLabel,
  labelText,
  phrase,
  type Printout,
  quoted,
} from '../syntax/print/text.js';
import type { Attribute, Cardinality, ErDiagram } from './model.js';

const MARKS: Record<Cardinality, readonly [left: string, right: string]> = {
  'exactly-one': ['||', '||'],
  'zero-or-one': ['|o', 'o|'],
  'one-or-more': ['}|', '|{'],
  'zero-or-more': ['}o', 'o{'],
  parent: ['u', 'u'],
};
const BARE_NAME = new RegExp(`^(?!\\d)${LETTER}+(?:-${LETTER}+)*$`);
const KEYWORD = /^(?:class|classDef|style|subgraph|end|one|many|to|erDiagram|u|title|accTitle|accDescr)\b/i;
const ATTRIBUTE_WORD =
  /^(?![PFU]K\b)[*A-Za-z_\u00c0-\u1fff\u3040-\ud7a3][\w[\]().,*\u00c0-\u1fff\u3040-\ud7a3-]*\??$/i;
const isBare = (id: string): boolean => BARE_NAME.test(id) && !KEYWORD.test(id) && !endsInDirection(id);
const STYLE_GRAMMAR: StyleGrammar = { value: /^[\w#][\w#, -]*$/, keyword: KEYWORD, isClassName: isBare };
const escapeInName = escaper(/[%\\]/);
const escapeInAttribute = escaper(/~/);

export function printEr(diagram: ErDiagram): Printout {
  const { direction, entities, relationships, groups, classDefinitions } = diagram;
  const elements = [...entities, ...groups];
  // A statement of style takes no quoted name.
  const styled = new Set(
    elements.filter((each) => each.classes.length + each.declarations.length > 0).map(({ id }) => id),
  );
  const isQuotable = (id: string): boolean => escapeInName(printable(id)) === id && !styled.has(id);
  const rename = namer(
    elements.map(({ id }) => id),
    (id) => isBare(id) || isQuotable(id),
  );
  const name = (id: string): string => (isBare(rename(id)) ? rename(id) : `"${rename(id)}"`);
  const titled = (id: string, label: Label, markdown: boolean): string =>
    name(id) +
    (isSameLabel(label, stringLabel(rename(id), markdown))
      ? ''
      : `["${labelText(label, escapeInName) || '#32;'}"]`);
  const statements = [
    ...(direction === 'TB' ? [] : [`direction ${direction}`]),
    ...printNested(entities, groups, {
      declare: ({ id, label, attributes }) =>
        attributes.length > 0
          ? [`${titled(id, label, true)} {`, ...indented(attributes.map(attributeLine)), '}']
          : [titled(id, label, true)],
      mention: ({ id }) => name(id),
      enclose: (group, body) => subgraphLines(titled(group.id, group.label, false), group.direction, body),
    }),
    ...relationships.map(({ from, to, fromCardinality, toCardinality, identifying, label }) => {
      const connector = MARKS[fromCardinality][0] + (identifying ? '--' : '..') + MARKS[toCardinality][1];
      return `${name(from)} ${connector} ${name(to)} : "${labelText(label)}"`;
    }),
    ...styleLines(classDefinitions, elements, name, STYLE_GRAMMAR),
  ];
  return { header: 'erDiagram', statements };
}

function attributeLine({ type, name, keys, comment }: Attribute): string {
  return phrase(
    word(type),
    word(name),
    keys.join(', '),
    comment.length > 0 && quoted(comment, escapeInAttribute),
  );
}

function word(text: string): string {
  if (ATTRIBUTE_WORD.test(text) && escapeLine(text) === text) return text;
  const generic = text.replace(/[<>]/g, '~');
  if (/^\w+~[\w,~]+~$/.test(generic) && withAngleBrackets(generic) === text) return generic;
  return `\`${escapeInAttribute(text) || ' '}\``;
}
