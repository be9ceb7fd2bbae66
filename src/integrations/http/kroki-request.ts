import type { Context } from 'hono';
import { accepts } from 'hono/accepts';
import * as z from 'zod';
import type { DrawJobOptions } from '../mcp/jobs.js';
import { drawOptions } from '../mcp/schemas.js';
import { readText, Refusal, unpack } from './packing.js';

export interface KrokiRequest {
  source: string;
  options: DrawJobOptions;
}

export const MEDIA_TYPES = {
  svg: 'image/svg+xml',
  png: 'image/png',
  text: 'text/plain',
  ascii: 'text/plain',
} as const;

const FORMATS = new Map<string, DrawJobOptions['format']>([
  ['svg', 'svg'],
  ['png', 'png'],
  ['txt', 'text'],
  ['utxt', 'text'],
  ['atxt', 'ascii'],
]);

const asNumber = (value: string): unknown => (Number.isFinite(Number(value)) ? Number(value) : value);
const asFlag = (value: string): unknown => (/^(|true|false)$/.test(value) ? value !== 'false' : value);

/** Documents written for Kroki name Mermaid's own themes. Its `dark` and `auto` are names of ours too. */
const MERMAID_LIGHT = [
  'default',
  'base',
  'neutral',
  'forest',
  'classic',
  'neo',
  'redux',
  'redux-color',
  'null',
];
const MERMAID_DARK = ['classic-dark', 'neo-dark', 'redux-dark', 'redux-dark-color'];
const asTheme = (value: string): unknown =>
  MERMAID_LIGHT.includes(value) ? 'light' : MERMAID_DARK.includes(value) ? 'dark' : value;

/** Kroki's name of each option, ours, and how its text is read. Clients send others too, which are ignored. */
const OPTIONS: [string, keyof DrawJobOptions, (value: string) => unknown][] = [
  ['width', 'width', asNumber],
  ['keep-direction', 'keepDirection', asFlag],
  ['strict', 'strict', asFlag],
  ['theme', 'theme', asTheme],
  ['transparent', 'transparent', asFlag],
  ['projection', 'projection', String],
  ['scale', 'scale', asNumber],
];

const headerFor = (option: string): string => `Kroki-Diagram-Options-${option}`;

export const OPTION_HEADERS = OPTIONS.map(([name]) => headerFor(name));

const jsonBody = z.object({
  diagram_source: z.string(),
  diagram_type: z.string().optional(),
  output_format: z.string().optional(),
  diagram_options: z.record(z.string(), z.unknown()).nullish(),
});

type Body = z.infer<typeof jsonBody>;

const shown = (word: string | undefined): string => (word ? `"${word.slice(0, 40)}"` : 'none');

function checked<T>(schema: z.ZodType<T>, value: unknown, what: string): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new Refusal(400, `${what}${path.length > 0 ? ` "${path.join('.')}"` : ''}: ${message}`);
}

async function readBody({ req }: Context): Promise<Body> {
  const text = req.raw.body ? await readText(req.raw.body.getReader(), 'The body') : '';
  const isJson = req.path === '/' || /^application\/json\b/i.test(req.header('Content-Type') ?? '');
  if (!isJson) return { diagram_source: text };
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new Refusal(400, `The body is not JSON: ${(error as Error).message}`);
  }
  return checked(jsonBody, value, 'In the body');
}

function acceptedFormat(context: Context): DrawJobOptions['format'] {
  const supports = [MEDIA_TYPES.svg, MEDIA_TYPES.png, MEDIA_TYPES.text];
  const type = accepts(context, { header: 'Accept', supports, default: MEDIA_TYPES.svg });
  return [...FORMATS.values()].find((format) => MEDIA_TYPES[format] === type) ?? 'svg';
}

/** The path wins over the body; an option in the body wins over a header, and that over the query. */
export async function readKrokiRequest(context: Context): Promise<KrokiRequest> {
  const { req } = context;
  const packed = req.param('packed');
  const body: Body = packed ? { diagram_source: await unpack(packed) } : await readBody(context);

  const type = req.param('type') ?? body.diagram_type;
  if (type?.toLowerCase() !== 'mermaid')
    throw new Refusal(type ? 404 : 400, `Found the diagram type ${shown(type)}; expected "mermaid"`);

  const named = req.param('format') ?? body.output_format;
  const format = named === undefined ? acceptedFormat(context) : FORMATS.get(named.toLowerCase());
  if (!format) {
    const known = [...FORMATS.keys()].join(', ');
    throw new Refusal(400, `Found the format ${shown(named)}; expected one of: ${known}`);
  }

  const given = OPTIONS.map(([name, key, read]): [string, unknown] => {
    const value = body.diagram_options?.[name] ?? req.header(headerFor(name)) ?? req.query(name);
    return [key, typeof value === 'string' ? read(value) : value];
  });
  const options = checked(drawOptions, { ...Object.fromEntries(given), format }, 'The option');
  return { source: body.diagram_source, options };
}
