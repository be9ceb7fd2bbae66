import type { Tool } from './settings.js';

export interface Example {
  name: string;
  tool: Tool;
  text: string;
  /** The checkbox without which it is not repaired. */
  needs?: 'drawings' | 'fences' | 'mermaid';
}

/** The diagrams of docs/gallery.md. scripts/playground.js puts them in. */
declare const GALLERY: Pick<Example, 'name' | 'text'>[];

export const FIRST_TEXTS = {
  draw: `flowchart TD
  order([New order]) --> stock{In stock?}
  stock -->|yes| pack[Pack the parcel]
  stock -->|no| bake[Bake a batch]
  bake --> pack
  pack --> post([Post it])
`,
  repair: `# Bakery

\`\`\`text
┌──────────┐     ┌─────────┐
│ Mixer  │────▶│ Oven    │
│ 40 litres │     │ 3 racks  │
└──────────┘     └─────────┘
\`\`\`

| Loaf | Minutes |
|---|--:|
| Rye | 55 |
| Baguette | 22 |

* Weigh the flour
* Feed the starter
`,
};

const lines = (...rows: string[]): string => `${rows.join('\n')}\n`;

export const BROKEN_MERMAID: Example[] = [
  {
    name: 'Slips in a flowchart',
    tool: 'draw',
    text: lines(
      'flowchart TD',
      '  // the morning shift',
      '  mix[Mix (10 minutes)] -> rest[Let it rest]',
      '  rest --> bake: risen',
      '  bake[Bake] --> end',
    ),
  },
  {
    name: 'A loop with no end',
    tool: 'draw',
    text: lines(
      'sequenceDiagram',
      '  Baker->>Oven: heat up; then hold',
      '  loop every minute',
      '    Oven-->>Baker: temperature',
      '  Baker->>Oven: load the trays',
    ),
  },
  {
    name: 'Bare labels in a pie',
    tool: 'draw',
    text: lines('pie title Loaves sold', '  Rye: 45%', '  Spelt: 30%', '  Baguette: 25%'),
  },
];

export const BROKEN_MARKDOWN: Example[] = [
  { name: 'Ragged boxes and table', tool: 'repair', needs: 'drawings', text: FIRST_TEXTS.repair },
  {
    name: 'An unclosed fence',
    tool: 'repair',
    needs: 'fences',
    text: lines('# Oven', '', '````sh', 'oven --heat 230', '```', '', '## Cooling', '', 'Use the rack.'),
  },
  {
    name: 'Mermaid in a page',
    tool: 'repair',
    needs: 'mermaid',
    text: lines('# Orders', '', '```mermaid', 'flowchart LR', '  order[Order (online)] -> pack[Pack]', '```'),
  },
];

export function diagramExamples(): Example[] {
  return GALLERY.map((example) => ({ ...example, tool: 'draw' }));
}
