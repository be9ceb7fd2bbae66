import { validate } from '../../diagrams/validate.js';
import type { BlockVerdicts } from '../../rules/mermaid/validate-blocks.js';
import type { Diagnostic } from '../../support/diagnostic.js';
import { causeOf } from '../failure.js';
import { type Decoded, encode } from '../files/encoding.js';
import { type Opened, openTarget, type Unprocessed } from '../files/open.js';
import { STDIN } from '../files/read.js';
import { hostSyntaxOf } from '../files/syntax.js';
import type { Target } from '../files/target.js';
import { withoutBom } from '../output/text.js';

interface Findings {
  /** How many diagrams the file holds, outside ignored regions. */
  diagrams: number;
  diagnostics: Diagnostic[];
}

/** One file in the JSON report. */
export type FileVerdict = Findings &
  (
    | Unprocessed
    | {
        status: 'valid' | 'invalid';
        file: string;
        /** Whether Mermaid would draw every diagram. */
        portable: boolean;
        /** Under `--fix`: what was repaired, at its place in the file before. All else is about the file after. */
        repaired?: Diagnostic[];
      }
  );

export interface Validated {
  verdict: FileVerdict;
  /** The text that the diagnostics point into. */
  source: string;
  /** Under `--fix`: the file after its repair. */
  result?: Decoded;
}

const NO_FINDINGS: Findings = { diagrams: 0, diagnostics: [] };

async function examine({ name }: Target, text: string): Promise<BlockVerdicts> {
  const syntax = hostSyntaxOf(name, text);
  if (syntax)
    return (await import('../../rules/mermaid/validate-blocks.js')).validateBlocks(text, syntax, validate);
  const { portable, diagnostics } = validate(text);
  return { diagrams: 1, portable, diagnostics };
}

/** Repairs the diagrams alone. A file is rewritten, and stdin is left to the caller. */
async function repair(
  target: Target,
  { bytes, text, encoding }: Opened,
): Promise<{ result: Decoded; repaired: Diagnostic[] }> {
  const { repairDiagrams } = await import('./repair-diagrams.js');
  const { output, changed, diagnostics } = repairDiagrams(
    text,
    hostSyntaxOf(target.name, withoutBom(text)) ?? 'mermaid',
  );
  const result = { text: output, encoding };
  if (changed && target.path !== STDIN)
    await (await import('../files/write.js')).replaceFile(target.path, bytes, [encode(result)]);
  return { result, repaired: diagnostics.filter(({ fixable }) => fixable) };
}

export async function validateFile(target: Target, repairs: boolean): Promise<Validated> {
  const file = target.name;
  const failure = (error: string): FileVerdict => ({ status: 'error', file, error, ...NO_FINDINGS });
  const opened = await openTarget(target);
  if (opened.status === 'error') return { verdict: failure(opened.error), source: '' };
  if (opened.status === 'skipped') {
    // To pass a file that was asked about, unread, would be to call it valid.
    const { status, reason } = opened;
    return {
      verdict: target.named && !target.skipped ? failure(reason) : { status, file, reason, ...NO_FINDINGS },
      source: '',
    };
  }
  try {
    const { result, repaired } = repairs
      ? await repair(target, opened)
      : { result: undefined, repaired: undefined };
    const source = withoutBom((result ?? opened).text);
    const findings = await examine(target, source);
    const status = findings.diagnostics.some(({ severity }) => severity === 'error') ? 'invalid' : 'valid';
    return { verdict: { status, file, ...findings, repaired }, source, result };
  } catch (error) {
    return { verdict: failure(causeOf(error)), source: '' };
  }
}
