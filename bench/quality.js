// Damages sound inputs, or takes them there and back, and counts what comes out.
import { JSDOM } from 'jsdom';
import { seeded } from './generate.js';
import { extract, fix, render } from './product.js';

function tally(verdicts) {
  const counts = new Map();
  for (const verdict of verdicts) counts.set(verdict, (counts.get(verdict) ?? 0) + 1);
  const parts = [...counts].sort(([, a], [, b]) => b - a).map(([verdict, count]) => `${count} ${verdict}`);
  return `of ${verdicts.length}: ${parts.join(', ')}`;
}

const FENCES_ALONE = { fences: true, minimal: true };
const CLOSED_FENCE = /^```\w*\n(?:(?!```).*\n)+(```\n)/dgm;
const MOST_DROPS = 5;

/** Drops one closer at a time from the documents that need no repair. */
export function fences({ documents }) {
  const isSound = (text) => fix(text, FENCES_ALONE).diagnostics.length === 0 && !text.includes('````');
  const verdicts = documents.filter(isSound).flatMap((sound) =>
    [...sound.matchAll(CLOSED_FENCE)].slice(0, MOST_DROPS).map(({ indices: [, [start, end]] }) => {
      const damaged = sound.slice(0, start) + sound.slice(end);
      const { output, diagnostics } = fix(damaged, FENCES_ALONE);
      if (output !== damaged) return output === sound ? 'restored' : 'repaired otherwise';
      return diagnostics.length > 0 ? 'reported' : 'missed';
    }),
  );
  return [tally(verdicts)];
}

const STRAYS = '()[]{}"|:;,>-';
const SLIPS = [
  (text, at) => text.slice(0, at) + text.slice(at + 1),
  (text, at, pick) => text.slice(0, at) + STRAYS[pick(STRAYS.length)] + text.slice(at),
  (text, at) => text.slice(0, at) + text.slice(at).replace(/\n.*/, ''),
];
const SLIPS_EACH = 5;

/** Drops a character or a line from each diagram, or adds a stray mark. Mermaid 11 judges it before and after. */
export async function slips({ diagrams }) {
  const { window } = new JSDOM('');
  const dom = { window, document: window.document, Option: window.Option };
  Object.assign(globalThis, dom);
  const { default: mermaid } = await import('mermaid');
  const parses = (source) => mermaid.parse(source, { suppressErrors: true });
  const pick = seeded(1);
  const [accepted, refused] = [[], []];
  for (const sound of diagrams) {
    if (!(await parses(sound))) continue;
    for (let count = 0; count < SLIPS_EACH; count++) {
      const source = SLIPS[pick(SLIPS.length)](sound, pick(sound.length), pick);
      const { output, changed, diagnostics } = fix(source, { syntax: 'mermaid' });
      const hasError = diagnostics.some(({ severity }) => severity === 'error');
      if (await parses(source)) accepted.push(changed ? 'edited' : hasError ? 'called wrong' : 'left');
      else if (changed) refused.push((await parses(output)) ? 'repaired' : 'edited and still refused');
      else refused.push(diagnostics.length > 0 ? 'reported' : 'missed');
    }
  }
  for (const name of Object.keys(dom)) delete globalThis[name];
  return [`Mermaid accepts, ${tally(accepted)}`, `Mermaid refuses, ${tally(refused)}`];
}

/** What a flowchart says, with labels for ids. They lose their spaces, as a drawing may wrap them anywhere. */
function factsOf(source) {
  const { nodes, edges, subgraphs = [], defaults } = JSON.parse(render(source, { format: 'mmds' }));
  const squeezed = (text = '') => text.replace(/\s/g, '');
  const all = [...nodes, ...subgraphs];
  const names = new Map(all.map(({ id, label, title }) => [id, squeezed(label ?? title)]));
  const lines = edges
    .map((edge) => ({ ...defaults.edge, ...edge }))
    .filter(({ stroke }) => stroke !== 'invisible');
  return [
    ...all.map(({ id, parent }) => `${names.get(id)} in ${names.get(parent)}`),
    ...lines.map((edge) => {
      const from = `${names.get(edge.from_subgraph ?? edge.source)} ${edge.arrow_start}`;
      const to = `${names.get(edge.to_subgraph ?? edge.target)} ${edge.arrow_end}`;
      return `${edge.stroke} ${[from, to].sort()} ${squeezed(edge.label)}`;
    }),
  ]
    .sort()
    .join('\n');
}

/** Draws each flowchart, and reads the drawing back. */
export function extraction({ diagrams }) {
  const flowcharts = diagrams.filter((source) => /^\s*(?:flowchart|graph)\b/m.test(source));
  return ['text', 'ascii'].map((format) => {
    const verdicts = flowcharts.map((source) => {
      const { output } = extract(render(source, { format }), { syntax: 'text' });
      return output !== '' && factsOf(output) === factsOf(source) ? 'the same' : 'different';
    });
    return `${format}, ${tally(verdicts)}`;
  });
}
