import { DeclinedError, DiagramError } from '../diagram-error.js';
import type { DiagramType } from '../diagram-type.js';
import { findType } from '../find-type.js';
import { quote } from '../syntax/cursor.js';
import { type EmbeddedBody, type Source, openSource } from '../syntax/source.js';

/** As in Mermaid. */
const MAX_DEPTH = 4;

type Check = (model: unknown, source: Source) => void;

/** Parses a source, and the diagrams that are embedded in it. `check` sees each of them, and may fail. */
export function parseWhole(type: DiagramType, source: Source, check?: Check, depth = 0): unknown {
  const model = type.parse(source);
  for (const body of source.embedded) {
    if (depth === MAX_DEPTH)
      source.pastLimit(`Found a diagram inside ${depth + 1} others; expected at most ${depth}`, body.offset);
    parseBody(source, body, check, depth + 1);
  }
  check?.(model, source);
  return model;
}

/** Faults are reported at their places in the host. */
function parseBody(host: Source, body: EmbeddedBody, check: Check | undefined, depth: number): void {
  const { embedded, offset, margin } = body;
  const first = host.position(offset).line;
  const inHost = ({ line, column }: { line: number; column: number }): number =>
    host.offsetAt(first + line - 1, margin + column);
  let source: Source | undefined;
  try {
    source = openSource(embedded.text);
    source.isThorough = host.isThorough;
    const type =
      findType(source) ??
      source.decline(`Found a ${quote(source.keyword)} diagram; expected a type that ascfix draws`, 0);
    const model = parseWhole(type, source, check, depth);
    const { title } = source;
    embedded.draw = (width, options) => ({ scene: type.layout(model, { ...options, width }), title });
    // They are held against Mermaid 11, which never sees them.
    for (const warning of source.warnings) host.doubt(warning.message, inHost(warning));
  } catch (error) {
    if (!(error instanceof DiagramError)) throw error;
    host.isPastLimit = source?.isPastLimit ?? false;
    host[error instanceof DeclinedError ? 'decline' : 'fail'](error.message, inHost(error));
  }
}
