export const FRAMES = ['loop', 'alt', 'opt', 'par', 'par_over', 'critical', 'break', 'rect'];

/** Each word that starts another section, and the frames that have it. */
export const DIVIDERS = new Map([
  ['else', ['alt']],
  ['and', ['par', 'par_over']],
  ['option', ['critical']],
]);

const KEYWORDS = [
  ...FRAMES,
  ...DIVIDERS.keys(),
  ...`participant actor create destroy box end note activate deactivate autonumber title
    link links properties details`.split(/\s+/),
];

const KEYWORD = new RegExp(`^(?:${KEYWORDS.join('|')})\\b`, 'i');
const RESERVED = new RegExp(`^(?:over|off)\\b|^(?!title(?!\\s))${KEYWORD.source}`, 'i');

/** The keyword that a text starts with, in lower case. */
export function keywordOf(text: string): string | undefined {
  return KEYWORD.exec(text)?.[0].toLowerCase();
}

/** Whether Mermaid takes the start of this id for a keyword. */
export function isReserved(id: string): boolean {
  return RESERVED.test(id);
}
