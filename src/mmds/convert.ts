import { printCanonical, readMermaid, type ReadOptions, toCanonical } from '../diagrams/canonical.js';
import { unicodeEscape } from '../diagrams/syntax/print/text.js';
import { DIAGRAM_TYPES, loadType } from '../diagrams/types.js';
import { isMmds } from './detect.js';
import { copyOf, GEOMETRY_LEVELS, type GeometryLevel, MMDS_TYPES, type MmdsDocument } from './document.js';
import { extrasOf } from './extensions.js';
import { checkReferences } from './read/references.js';
import { toDiagram } from './read/to-model.js';
import { checked, readDocument, refuseByPath } from './read/validate.js';
import { toDocument } from './write/document.js';
import { atLevel, withGeometry } from './write/geometry.js';

const COVERED = DIAGRAM_TYPES.filter(({ name }) => MMDS_TYPES.some((each) => each === name));

export interface ParseOptions extends ReadOptions {
  /** Default: the level of MMDS input, and `layout` for Mermaid. */
  geometry?: GeometryLevel;
}

/** Reads MMDS or Mermaid. */
export function parse(text: string, options: ParseOptions = {}): MmdsDocument {
  const { geometry } = options;
  if (geometry !== undefined && !GEOMETRY_LEVELS.includes(geometry)) {
    throw new TypeError(`"geometry" must be one of: ${GEOMETRY_LEVELS.join(', ')}`);
  }
  if (isMmds(text)) {
    const document = readDocument(text);
    return atLevel(document, geometry ?? document.geometry_level);
  }
  const diagram = readMermaid(text, COVERED.map(loadType), 'which MMDS does not cover', options, false);
  return withGeometry(toDocument(diagram), geometry ?? 'layout');
}

/** Checks a document and writes it as JSON, without a final newline. */
export function serialize(document: MmdsDocument): string {
  return toJson(checked(document));
}

/** JSON from MMDS or Mermaid. */
export function toMmds(text: string, options: ParseOptions): string {
  const document = parse(text, options);
  // Mermaid source can fail the schema in only two ways, so other source need not load zod.
  const hasDashes = extrasOf(document).front_matter?.includes('---');
  const hasBlankId = document.subgraphs?.some(({ id }) => id.trim() === '');
  if (isMmds(text) || hasDashes || hasBlankId) return serialize(document);
  checkReferences(document, refuseByPath);
  return toJson(document);
}

/** Canonical Mermaid from a document, MMDS or Mermaid, without a final newline. */
export function toMermaid(input: string | MmdsDocument, options: ReadOptions = {}): string {
  if (typeof input === 'object') return printCanonical(toDiagram(copyOf(checked(input))));
  return isMmds(input) ? printCanonical(toDiagram(readDocument(input))) : toCanonical(input, options);
}

function toJson(document: MmdsDocument): string {
  // JSON escapes only the first 32 of the characters that a terminal would act on.
  return JSON.stringify(document, undefined, 2).replace(
    /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g,
    unicodeEscape,
  );
}
