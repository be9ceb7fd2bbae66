import type { Edit } from '../../../support/edits.js';
import { declining } from '../../diagram-error.js';
import { quote } from '../../syntax/cursor.js';
import { labelLines } from '../../syntax/labels/label.js';
import { readMetadata } from '../../syntax/metadata.js';
import { indentAt, insert, replace } from '../../syntax/slip.js';
import { cssColour } from '../../syntax/styling/colour.js';
import { PARTICIPANT_KINDS, type ParticipantGroup, type ParticipantKind } from '../model.js';
import type { Builder } from './builder.js';
import { renaming } from './names.js';
import { readLabel, readText } from './text.js';

const WORD = /(?:[^\s;@]|@(?!\{)){0,1000}/y;
const AS = /[^\S\n]+as(?!\S)/iy;
const REST_OF_ID = /(?:[^;#%@\n]|%(?!%)|@(?!\{)){0,1000}/y;
/** The first word of an id that goes on with a label, a stereotype or another id. */
const HEAD = /^[^\s<>:,@[({]+/;
/** Closed, and without a string that lacks its colon or its comma. */
const CLOSED_SETTINGS = /@\{(?![^{}]{0,5000}(?:"\s+"|：|:\s*"\w+":))[^{}]{1,5000}\}/y;
const COLOUR = /^(?:(?:rgb|hsl)a?\s*\([^()]*\)|#?\w+)(?!\S)/i;

/** Reads what follows `participant` or `actor`: `id`, then perhaps `@{ … }`, then perhaps `as Label`. */
export function readParticipant(builder: Builder, kind: ParticipantKind, createOffset?: number): void {
  const { source } = builder;
  source.skipSpaces();
  const start = source.offset;
  source.eat(WORD);
  if (!source.sees(AS)) {
    source.offset = start;
    source.eat(REST_OF_ID);
  }
  const written = source.text.slice(start, source.offset);
  const id = written.trim() || source.expected('the id of a participant', start);
  source.ids?.add(id, start);
  if (/[<>:,@]/.test(id)) warnOfId(builder, id, start);
  const [idEnd, settingsOffset] = [start + id.length, source.offset];
  // Mermaid takes any YAML there.
  const settings = source.sees(CLOSED_SETTINGS)
    ? declining(() => readMetadata(source))
    : readMetadata(source);
  if (settings && /\s/.test(written)) {
    const fix = /\s/.test(id) ? renaming(builder, id) : replace(idEnd, settingsOffset, '');
    source.warn('Found a space before "@{"; Mermaid expects none', start, fix);
  } else if (settings && id.includes('-')) {
    source.warn('Found "-" in an id before "@{"; Mermaid expects "_"', start, renaming(builder, id));
  }
  if (!settings) builder.comments.afterDeclaration();
  const declarationEnd = settings ? source.offset : idEnd;
  const alias = source.eat(AS) ? readLabel(builder) : labelLines(settings?.get('alias')?.text ?? '');

  const isNew = !builder.knows(id);
  const index = builder.ensureParticipant(id);
  const participant = builder.participants[index];
  const origin = builder.origins[index];
  if (isNew) origin.declarationEnd = declarationEnd;
  if (alias.length > 0) [participant.label, origin.hasAlias] = [alias, true];
  if (isNew || alias.length > 0) {
    participant.kind = PARTICIPANT_KINDS.find((known) => known === settings?.get('type')?.text) ?? kind;
  }
  const group = builder.blocks.at(-1)?.group;
  if (group && participant.group && group !== participant.group) {
    source.fail(`Found ${quote(id)} in a second box; expected each participant in one at most`, start);
  }
  participant.group ??= group;
  if (createOffset === undefined) return;
  if (isNew) builder.announce('create', index, createOffset);
  else {
    const message = `Found ${quote(id)} created when it already exists; Mermaid expects a new id`;
    source.warn(message, start, () => withoutCreate(source.text, createOffset));
  }
}

/** Makes a plain declaration of `create participant`. The first word stays, as a comment. */
export function withoutCreate(text: string, offset: number): Edit[] {
  const end = offset + 'create'.length;
  const spaces = text.slice(end, end + 100).search(/\S|$/);
  return [insert(offset, '%% '), replace(end, end + spaces, `\n${indentAt(text, offset)}`)];
}

/** A new id is no fix where the author meant a shorter one, which the messages use. */
function warnOfId(builder: Builder, id: string, offset: number): void {
  const message = `Found the id ${quote(id)}; Mermaid expects none of < > : , @ there, but after "as"`;
  builder.source.warn(message, offset, () => {
    const isLonger = /:|\sas\s/i.test(id) || builder.knows(HEAD.exec(id)?.[0] ?? '');
    return isLonger ? undefined : renaming(builder, id)();
  });
}

/** Reads what follows `box`: a colour, a title, both or neither. */
export function readGroup(builder: Builder): ParticipantGroup {
  const text = readText(builder).trim();
  const first = COLOUR.exec(text)?.[0] ?? '';
  const colour = cssColour(first.replace(/\s/g, ''));
  const isColour = colour !== undefined || /^transparent$|\(/i.test(first);
  if (isColour && !/^transparent$/i.test(first)) builder.source.noteStyling();
  return { label: labelLines(isColour ? text.slice(first.length) : text), colour };
}
