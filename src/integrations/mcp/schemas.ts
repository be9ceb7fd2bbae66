import * as z from 'zod';
import { DIALECT_NAMES } from '../../markdown/dialects/dialect.js';
import { DOCUMENT_SYNTAXES, SYNTAXES } from '../../markdown/syntax.js';
import { RULE_NAMES } from '../../rules/options.js';
import { THEME_NAMES } from '../../scene/themes.js';

const MAX_BATCH = 50;

const batchOf = (what: string): z.ZodArray<z.ZodString> =>
  z.array(z.string()).min(1).max(MAX_BATCH).describe(`${what} Content, not paths. Each gets its own result.`);

const ambiguousWidth = z
  .literal([1, 2])
  .optional()
  .describe('The cells that characters such as → take: 2 on East Asian terminals. Default: 1.');

export const drawOptions = z.strictObject({
  format: z.enum(['text', 'ascii', 'svg', 'png']),
  width: z
    .int()
    .min(1)
    .max(10_000)
    .optional()
    .describe('The columns to fit. Default: 100 for text, no limit for pictures.'),
  keepDirection: z.boolean().optional().describe('Never turn a left-to-right graph top-down to fit.'),
  strict: z.boolean().optional().describe('Refuse source that styles itself.'),
  theme: z.enum(THEME_NAMES).optional().describe('For svg and png. Default: light.'),
  transparent: z.boolean().optional().describe('For svg and png: leave the background out.'),
  projection: z.enum(['flat', 'isometric']).optional().describe('For svg and png. Default: flat.'),
  scale: z.number().positive().max(4).optional().describe('For png. Default: 2.'),
});

export const renderInput = z.strictObject({
  sources: batchOf('Mermaid diagrams without code fences, or MMDS documents.'),
  ...drawOptions.shape,
  format: z
    .enum([...drawOptions.shape.format.options, 'mmds', 'mermaid'])
    .default('text')
    .describe(
      'text uses Unicode box drawing; ascii uses plain ASCII; mmds is the diagram as JSON; mermaid is its canonical source.',
    ),
  geometry: z
    .enum(['layout', 'routed'])
    .optional()
    .describe('For mmds: routed adds the paths of edges. Default: that of an MMDS source, or else layout.'),
});

export const validateInput = z.strictObject({
  sources: batchOf('Mermaid diagrams without code fences, or documents that hold some.'),
  syntax: z
    .enum(['mermaid', 'markdown', 'mdx', 'asciidoc'])
    .default('mermaid')
    .describe('What the sources are. In a document, each Mermaid block is checked.'),
});

export const fixInput = z.strictObject({
  sources: batchOf('Documents, bare text drawings, or Mermaid diagrams.'),
  mode: z
    .enum(['safe', 'diagram'])
    .default('diagram')
    .describe('safe repairs tables and lists; diagram repairs drawings too.'),
  minimal: z.boolean().optional().describe("Repair faults alone, in the text's own style. Default: false."),
  fences: z.boolean().optional().describe('Also repair code fences. Default: false.'),
  mermaid: z
    .boolean()
    .optional()
    .describe('Also repair Mermaid blocks that Mermaid refuses. Default: false.'),
  conservative: z.boolean().optional().describe('Leave deeply nested and overlapping boxes. Default: true.'),
  syntax: z
    .enum(SYNTAXES)
    .optional()
    .describe('Default: markdown. mermaid is one diagram without a fence, and turns Mermaid repair on.'),
  dialect: z
    .enum(['auto', ...DIALECT_NAMES])
    .optional()
    .describe('Default: auto, by the signs in the source.'),
  bullet: z.enum(['-', '*', '+']).optional().describe('Default: -.'),
  tableStyle: z.enum(['aligned', 'compact']).optional().describe('Default: aligned.'),
  normalize: z.boolean().optional().describe('Also even out widths and margins of sound drawings.'),
  style: z.enum(['ascii', 'single', 'rounded', 'double']).optional().describe('Converts the strokes.'),
  ambiguousWidth,
  rules: z.partialRecord(z.enum(RULE_NAMES), z.boolean()).optional().describe('Turns rules on or off.'),
});

export const extractInput = z.strictObject({
  sources: batchOf('Box-and-arrow text drawings, or documents that hold some.'),
  syntax: z
    .enum(DOCUMENT_SYNTAXES)
    .optional()
    .describe('text is one bare drawing. Default: told from the source.'),
  ambiguousWidth,
});

const diagnostic = z.object({
  rule: z.string(),
  severity: z.enum(['error', 'warning']),
  kind: z.enum(['fault', 'style']).describe('A fault is what a reader sees as broken; style is taste.'),
  message: z.string().describe('What was found, and what is expected.'),
  line: z.int().describe('From 1, in the source as it was given.'),
  column: z.int().describe('From 1, in UTF-16 code units.'),
  fixable: z.boolean().describe('True if the fix tool repairs it.'),
  excerpt: z.string().optional().describe('The source at that place, if the item failed.'),
});

function resultsWith(fields: z.ZodRawShape): z.ZodObject {
  const ok = z.boolean().describe('False if this source failed. Its diagnostics say why.');
  const result = z.object({ ok, ...fields, diagnostics: z.array(diagnostic) });
  return z.object({ results: z.array(result).describe('One for each source, in order.') });
}

export const renderOutput = resultsWith({
  output: z
    .string()
    .optional()
    .describe('The drawing, the SVG document, the MMDS JSON or the Mermaid source.'),
  image: z.int().optional().describe("For png: the index of the image in the result's content."),
});

export const validateOutput = resultsWith({
  checked: z.int().optional().describe('How many diagrams the source holds.'),
  portable: z.boolean().optional().describe('True only if Mermaid itself would draw them all.'),
});

export const fixOutput = resultsWith({
  output: z.string().optional().describe('The whole text, repaired.'),
  changed: z.boolean().optional(),
});

export const extractOutput = resultsWith({
  diagrams: z
    .array(z.object({ source: z.string(), line: z.int().describe('Where the drawing starts, from 1.') }))
    .optional()
    .describe('A Mermaid flowchart for each drawing. Empty if none was found.'),
});

export const typesOutput = z.object({
  types: z.array(
    z.object({
      name: z.string(),
      keywords: z.array(z.string()).describe('What a source starts with; -beta or -v2 may follow.'),
    }),
  ),
});
