import { DiagramError } from '../../diagrams/diagram-error.js';
import { Cursor, quote } from '../../diagrams/syntax/cursor.js';
import { checkJson, offsetInJson } from '../../support/json.js';
import { type MmdsDirection, type MmdsDocument, usualDefaults } from '../document.js';
import { checkReferences } from './references.js';
import { checkShape, type Refuse, refusal } from './schema-parts.js';
import { documentSchema } from './schema.js';

const MAX_LENGTH = 50_000_000;

export function readDocument(given: string): MmdsDocument {
  if (given.length > MAX_LENGTH) fail(`Found ${given.length} characters; expected at most ${MAX_LENGTH}`);
  const text = given.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  const cursor = new Cursor(text);
  checkJson(text, cursor, (key, offset) =>
    cursor.fail(`Found the key ${quote(key)} again; expected it once in an object`, offset),
  );
  return checked(JSON.parse(text) as MmdsDocument, (found, path, expected) =>
    cursor.fail(refusal(found, path, expected), offsetInJson(text, path)),
  );
}

/** The document itself is passed on, not zod's copy, which loses unknown fields and the order of keys. */
export function checked(document: MmdsDocument, refuse = refuseByPath): MmdsDocument {
  checkShape(documentSchema(), document, [], refuse);
  checkReferences(document, refuse);
  const { defaults = usualDefaults(), metadata, subgraphs } = document;
  return {
    ...document,
    defaults,
    metadata: withUsualDirection(metadata),
    ...(subgraphs && { subgraphs: subgraphs.map(withUsualDirection) }),
  };
}

/** MMDS has `TB` read as `TD`. */
function withUsualDirection<Part extends { direction?: MmdsDirection }>(part: Part): Part {
  return part.direction === 'TB' ? { ...part, direction: 'TD' } : part;
}

/** For a value that has no text, so the path in the message is all that places a fault. */
export const refuseByPath: Refuse = (found, path, expected) => fail(refusal(found, path, expected));

export function fail(message: string): never {
  throw new DiagramError(message, 1, 1);
}
