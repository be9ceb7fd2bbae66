/** Writes lines on one: `|` ends a line, and `'` is a backtick. */
export const lines = (text) => `${text.replaceAll('|', '\n').replaceAll("'", '`')}\n`;
