import { decode } from '../files/encoding.js';
import { outputClosed } from '../output/streams.js';
import { terminalOf } from '../output/terminal.js';
import { withoutBom } from '../output/text.js';
import type { TextStream } from './text-stream.js';

type Write = (text: string) => Promise<void>;

/** Enough bytes to tell UTF-16 and most binary files from UTF-8. */
const TELLING_BYTES = 2;

function startsAsUtf8(bytes: Buffer): boolean {
  const start = new TextDecoder().decode(bytes.subarray(0, TELLING_BYTES), { stream: true });
  return !start.includes('\0') && !start.includes('\ufffd');
}

/**
 * The text of the bytes: as they arrive if they are UTF-8, and else at their end. What has been shown cannot be
 * refused any more, so a bad byte becomes U+FFFD, and its error is thrown last.
 */
export async function* decodeAsItArrives(bytes: AsyncIterable<Buffer>): AsyncGenerator<string> {
  const decoder = new TextDecoder();
  const chunks: Buffer[] = [];
  let isUtf8: boolean | undefined;
  for await (let chunk of bytes) {
    chunks.push(chunk);
    if (isUtf8 === undefined) {
      chunk = Buffer.concat(chunks);
      if (chunk.length >= TELLING_BYTES) isUtf8 = startsAsUtf8(chunk);
    }
    if (isUtf8) yield decoder.decode(chunk, { stream: true });
  }
  if (isUtf8) yield decoder.decode();
  const { text, encoding } = decode(Buffer.concat(chunks));
  if (!isUtf8) yield withoutBom(text);
  else if (encoding !== 'utf-8') throw new Error('UTF-16 without a byte-order mark; send it as UTF-8');
}

/** Writes what the bytes settle as they arrive, until they end or nobody reads the output any more. */
export async function follow(
  bytes: AsyncIterable<Buffer>,
  stream: TextStream,
  write: Write,
  isForStdout: boolean,
): Promise<void> {
  const terminal = isForStdout ? terminalOf('stdout') : undefined;
  const live = terminal && new (await import('./live.js')).LiveView(terminal, stream, write);
  try {
    for await (const text of decodeAsItArrives(bytes)) {
      await (live ? live.push(text) : write(await stream.push(text)));
      if (outputClosed()) return;
    }
  } catch (error) {
    // A document's last lines must not be lost, but a lone diagram is not drawn from text that may be misread.
    const rest = await stream.end();
    const shown = stream.isDocument ? rest : '';
    await (live ? live.close(shown) : write(shown));
    throw error;
  }
  await (live ? live.end() : write(await stream.end()));
}
