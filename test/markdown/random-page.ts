import fc from 'fast-check';

/** Blocks, sound and broken, and halves of what must be closed. */
export const piece = fc.constantFrom(
  ...[
    '# Title',
    'Some words',
    'Then this:',
    'a   caption',
    'Under\n===',
    '---',
    '!!! note',
    '<!-- a',
    'b -->',
  ],
  ...['* a', '- a\n\n* b', '* --', '1. a\n  * b', '- a\n    - b', '- a\n * b', '> * a', '  more', '    code'],
  ...['|a|b|\n|-|-|', '|c|d|', '|c|d|e|', '| `x|y` | z |', '|a|b|\n|-|', '| c', 'd |'],
  ...['┌───┐\n│ a  │\n└───┘', '┌───┐\n│ a │', '    │\n    ▼', '+--+\n|a  |\n+--+', 'x ──┐'],
  ...['```', '```js\na\n```', '```\n┌───┐\n│ a  │\n└───┘\n```', '``', '$$', '\\[', '\\]'],
  ...['<!-- ascfix:ignore-next -->', '<!-- /ascfix:ignore -->', 'import a from "b"', '<A>'],
);

export const gap = fc.constantFrom('\n', '\n\n', '\n\n', '\n\nProse\n\n', '\n\n# Part\n\n', '\r\n\r\n');
