import { CollisionError } from '../grid/canvas.js';
import { LimitError } from '../scene/limit-error.js';
import type { Diagram } from './diagram-type.js';
import { parseWhole } from './embedded/parse.js';
import { findType, supportedTypes } from './find-type.js';
import type { DrawOptions } from './render-options.js';
import { refuseStyling } from './strict.js';
import { quote } from './syntax/cursor.js';
import { type Source, openSource } from './syntax/source.js';

/** Parses the text and hands the diagram to `write`. What goes wrong in either is a `DiagramError`. */
export function withDiagram<Output>(
  text: string,
  { strict = false, onWarning }: DrawOptions,
  write: (diagram: Diagram, source: Source) => Output,
): Output {
  if (typeof strict !== 'boolean' && !Array.isArray(strict?.allowClasses))
    throw new TypeError('"strict" must be true, false or { allowClasses: [...] }');
  const source: Source = openSource(text);
  const type = findType(source);
  if (!type) {
    const message = `Found a ${quote(source.keyword)} diagram, which ascfix cannot draw; expected one of: ${supportedTypes()}`;
    source.fail(message, source.keywordOffset);
  }
  const model = parseWhole(type, source, (part, itsSource) => {
    if (strict) refuseStyling(part, itsSource, strict === true ? [] : strict.allowClasses);
  });
  for (const warning of source.warnings) onWarning?.(warning);
  try {
    return write({ type, model }, source);
  } catch (error) {
    if (error instanceof LimitError) source.fail(error.message, source.keywordOffset);
    if (!(error instanceof CollisionError)) throw error;
    source.fail(
      `ascfix failed to lay this diagram out (${error.message}); please report it`,
      source.keywordOffset,
    );
  }
}
