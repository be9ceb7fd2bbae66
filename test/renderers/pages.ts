import fc from 'fast-check';

/**
 * The pieces of generated pages. `meant` is a faulty piece as its author should have written it; a piece without one
 * must render as it did. `only` names the dialects that have its syntax, and `nests` says if it may lie in a container.
 */
export const PIECES = [
  // Style, which ascfix changes and no reader sees.
  { text: '* oars\n* rope' },
  { text: '+ sails\n    + main\n    + jib' },
  { text: '1. Moor\n    * bow\n        * line\n2. Rest' },
  { text: '|Boat|Masts|\n|:-|-:|\n|yawl|2|\n|港|1|' },
  { text: 'Boat | Masts\n-|-\nyawl | 2' },
  { text: '| Boat | Masts |\n|-|-|\n| gig |' },
  { text: '| Boat | Fare |\n|-|-|\n| gig | `a\\|b` |' },
  { text: `| Boat | Log |\n|-|---|\n| gig | ${'calm sea and '.repeat(7)}fog |` },

  // Syntax that only looks like a list or a table.
  { text: 'The drag is $f(v) = a\n+ b v^2$ at speed.' },
  { text: 'The lift is: $$\nL = a\n+ b\n$$' },
  { text: '$$ L = a\n* b $$' },
  { text: '$$\nL = a\n+ b $$' },
  { text: '\\[\nL = a\n+ b\n\\]' },
  { text: '\\begin{align}\nL &= a\n+ b\n\\end{align}' },
  { text: 'The fare is the base price\n+ fuel for the crossing.' },
  { text: 'Run `hoist:\n* sails` first.' },
  { text: '<div><pre>\nlog:\n\n* calm\n\n|a|b|\n|-|-|\n</pre></div>', nests: false },
  { text: '<div class="mermaid">\nmindmap\n\n* root\n</div>', nests: false },
  { text: '```yaml\nsails:\n* main\n```' },
  { text: '| a | b | c |\n|-|-|-|\n| closed |||' },
  {
    text: '+------+------+\n| Boat | Mast |\n+======+======+\n| yawl | main |\n+      +------+\n|      | jib  |\n+------+------+',
  },
  {
    text: '+------+------+\n|Boats        |\n+======+======+\n|yawl  | * a  |\n|      | * b  |\n+------+------+',
  },
  { text: 'Sign   Means\n-----  -----\n+ a    plus\n* b    times', only: ['pandoc'] },
  { text: 'a.  Moor:\n    - bow\nb.  Rest', only: ['pandoc'] },
  { text: 'Keel\n:   The spine.\n\n    * oak', nests: false },
  { text: ':::{math}\nL = a\n+ b\n:::', only: ['myst'] },
  { text: ':::{code-block} yaml\nsails:\n- main\n:::', only: ['myst'] },
  { text: ':::{list-table}\n* - Boat\n  - Masts\n* - yawl\n  - 2\n:::', only: ['myst'] },
  { text: '| a | b |\n|-|-|\n| `x|y` | z |', only: ['mkdocs', 'pandoc'] },
  { text: '| `x|y` | b |\n|-|-|\n| c | z |', only: ['mkdocs', 'pandoc'] },
  { text: '| a | b |\n|-|-|\n| $P(x|y)$ | z |', only: ['mkdocs', 'pandoc'] },
  { text: '| a | b |\n|-|-|\n| <i title="x|y">c</i> | z |', only: ['mkdocs', 'pandoc'] },
  { text: '| a | b |\n|-|-|\n| [x|y](z) |' },
  { text: '- hull\n     - keel' },

  // Faults.
  { text: 'Bring:\n* oars', meant: 'Bring:\n\n- oars' },
  { text: '1. Moor\n  - bow\n2. Rest', meant: '1. Moor\n    - bow\n2. Rest' },
  { text: '- hull\n  - keel\n    - oak', meant: '- hull\n    - keel\n        - oak' },
  { text: '1. Moor\n\n   Tie up.\n\n   - bow', meant: '1. Moor\n\n    Tie up.\n\n    - bow' },
  { text: '| a | b |\n|-|\n| c | d |', meant: '| a | b |\n|-|-|\n| c | d |' },
  { text: '| a | b |\n|-|-|\n| [x|y](z) | c |', meant: '| a | b |\n|-|-|\n| [x\\|y](z) | c |' },
  { text: '| a | b |\n|-|-|\n| `x|y` | z |', meant: '| a | b |\n|-|-|\n| `x\\|y` | z |', only: ['myst'] },
  { text: 'Boat | Masts\n-----|------\n     | 2', meant: '| Boat | Masts |\n|-|-|\n| | 2 |' },
  { text: '```\n┌─────┐\n│ oar  │\n└─────┘\n```', meant: '```\n┌─────┐\n│ oar │\n└─────┘\n```' },
  { text: '````sh\nhoist\n```', meant: '```sh\nhoist\n```' },
];

const indented = (opener) => (text) => `${opener}\n\n${text.replace(/^(?=.)/gm, '    ')}`;
const quoted = (text) => text.replace(/^/gm, '> ').replace(/ $/gm, '');

const CONTAINERS = {
  mkdocs: [indented('!!! note'), indented('??? tip "More"'), indented('=== "Tab"'), quoted],
  myst: [(text) => `::::{note}\n${text}\n::::`, indented('1.  Step'), quoted],
  pandoc: [(text) => `::: {.aside}\n${text}\n:::`, indented('1.  Step'), quoted],
};

const BETWEEN = ['Some words come between.', '## A part', 'It costs $5 to moor, or {more.'];

export const piecesOf = (dialect) => PIECES.filter(({ only }) => only?.includes(dialect) ?? true);

/** Seeded pages, each as it was written and as it was meant. */
export function generatedPages(dialect, count) {
  const part = fc.record({
    piece: fc.constantFrom(...piecesOf(dialect)),
    wrap: fc.option(fc.constantFrom(...CONTAINERS[dialect]), { freq: 2 }),
    above: fc.constantFrom(...BETWEEN),
  });
  const write = (parts, pick) =>
    parts
      .map(
        ({ piece, wrap, above }) =>
          `${above}\n\n${wrap && piece.nests !== false ? wrap(pick(piece)) : pick(piece)}\n`,
      )
      .join('\n');
  return fc
    .sample(fc.array(part, { minLength: 4, maxLength: 10 }), { seed: 12, numRuns: count })
    .map((parts) => ({
      text: write(parts, ({ text }) => text),
      meant: write(parts, ({ text, meant = text }) => meant),
    }));
}
