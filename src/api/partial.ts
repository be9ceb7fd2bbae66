import { finishedPart, type FinishedPart } from '../diagrams/finished-part.js';
import { UnknownIdError } from '../diagrams/neighbourhood.js';
import { isMmds } from '../mmds/detect.js';
import type { RenderOptions } from './options.js';

/** Stands in for a source without a finished part, so that bad options are refused from the first call. */
const EMPTY = 'flowchart';

/** What `write` makes of the finished part of a source. Undefined while there is nothing to draw. */
export function writeFinishedPart<Output extends string | unknown[]>(
  text: string,
  options: RenderOptions,
  write: (text: string, options: RenderOptions) => Output,
): Output | undefined {
  const part = isMmds(text) ? wholeJson(text) : finishedPart(text);
  const { format, onWarning } = options;
  let output: Output | undefined;
  try {
    output = write(part?.text ?? EMPTY, {
      ...options,
      // Any slip may yet be mended by a later line, as an empty block or an unknown id is.
      onWarning: (warning) => warning.rule === 'diagram-width' && onWarning?.(warning),
    });
  } catch (error) {
    // The node to focus on may be yet to come.
    if (!(error instanceof UnknownIdError)) throw error;
  }
  if (format === 'mermaid' || format === 'mmds') return part && output;
  // Some types draw an axis or "(no tasks)" for a header alone.
  const blank = write(part?.header ?? EMPTY, { ...options, focus: undefined, onWarning: undefined });
  const isBlank = output?.length === blank.length && JSON.stringify(output) === JSON.stringify(blank);
  return isBlank ? undefined : output;
}

/** JSON has no finished part before its end. */
function wholeJson(text: string): FinishedPart | undefined {
  try {
    JSON.parse(text.trim());
    return { text };
  } catch {
    return undefined;
  }
}
