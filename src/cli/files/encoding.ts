import { isUtf8 } from 'node:buffer';
import { lazyPattern } from '../../support/lazy-pattern.js';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

export interface Decoded {
  /** A byte-order mark stays at its start, so that `encode` gives the same bytes back. */
  text: string;
  encoding: Encoding;
}

/** The file is whole, but is nothing that we can read. The message says why. */
export class Unreadable extends Error {}

const ADVICE = 'save it as UTF-8';
const NEVER_IN_TEXT = lazyPattern(String.raw`[\u0000-\u0008\u000e-\u001a]|\p{Surrogate}`);
/** A line feed, read in the wrong byte order. It is no character. */
const SWAPPED_LINE_FEED = '\u0a00';

function readUtf16(bytes: Buffer, encoding: Encoding): string | undefined {
  if (bytes.length % 2 !== 0) return undefined;
  return (encoding === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
}

/** UTF-16 is known by its byte-order mark or, without one, by its line ends. */
function decodeUtf16(bytes: Buffer): Decoded | undefined {
  for (const encoding of ['utf-16le', 'utf-16be'] as const) {
    const text = readUtf16(bytes, encoding);
    if (text === undefined || NEVER_IN_TEXT().test(text)) continue;
    if (text.startsWith('\ufeff') || (/[\r\n]/.test(text) && !text.includes(SWAPPED_LINE_FEED))) {
      return { text, encoding };
    }
  }
  return undefined;
}

function firstBadByte(bytes: Buffer): string {
  const mended = Buffer.from(bytes.toString('utf8'));
  let offset = 0;
  while (offset < bytes.length - 1 && bytes[offset] === mended[offset]) offset++;
  // A bad sequence can begin with the bytes of the replacement character itself.
  while (offset > 0 && !isUtf8(bytes.subarray(0, offset))) offset--;
  const line = bytes.toString('latin1', 0, offset).split(/\r\n?|\n/).length;
  return `byte 0x${bytes[offset].toString(16).toUpperCase()} on line ${line}`;
}

/**
 * Legacy encodings are refused, not guessed: the same bytes are one cell wide in one code page and two
 * in the next, so a guess would bend straight walls.
 */
export function decode(bytes: Buffer): Decoded {
  const start = bytes.toString('hex', 0, 4);
  if (start === 'fffe0000' || start === '0000feff') throw new Unreadable(`encoded as UTF-32; ${ADVICE}`);
  const markedUtf16 = start.startsWith('fffe') || start.startsWith('feff');
  if (markedUtf16 || bytes.includes(0)) {
    const decoded = decodeUtf16(bytes);
    if (decoded) return decoded;
    throw new Unreadable(
      markedUtf16 ? 'marked as UTF-16, but damaged or binary' : 'a binary file (it holds NUL bytes)',
    );
  }
  if (!isUtf8(bytes)) {
    throw new Unreadable(`not valid UTF-8 (${firstBadByte(bytes)}), probably a legacy encoding; ${ADVICE}`);
  }
  // This one passes for ASCII, and its letters would pass for pipes and dashes.
  if (bytes.includes('\x1b$B')) throw new Unreadable(`encoded as ISO-2022-JP; ${ADVICE}`);
  return { text: bytes.toString('utf8'), encoding: 'utf-8' };
}

export function encode({ text, encoding }: Decoded): Buffer {
  if (encoding === 'utf-8') return Buffer.from(text);
  const bytes = Buffer.from(text, 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}
