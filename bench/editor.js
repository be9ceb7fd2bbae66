import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createProtocolConnection } from 'vscode-languageserver/node';
import { drawing, flowchart, seeded } from './generate.js';
import { COMMAND } from './product.js';
import { median, ms } from './timing.js';

const SIZE = 100_000;
const [WARM_UP, EDITS] = [20, 100];

/** Whole parts, one after another, up to the size. */
function filled(partAt) {
  let text = '';
  for (let index = 0; Buffer.byteLength(text) < SIZE; index++) text += `${partAt(index)}\n\n`;
  return text;
}

/** The time from sending one typed letter to receiving that version's diagnostics, through a real server's pipes. */
export async function editor({ documents }, scratch) {
  const pick = seeded(1);
  const short = documents.filter((page) => page.length < SIZE / 5);
  const pages = short.length > 0 ? short : documents;
  const texts = {
    documents: filled((index) => pages[index % pages.length]),
    'ragged drawings': filled(() => drawing(10, pick)),
    'Mermaid blocks': filled(() => `\`\`\`mermaid\n${flowchart(10 + pick(20), pick)}\n\`\`\``),
  };
  const server = spawn(process.execPath, [COMMAND, '--lsp'], { stdio: ['pipe', 'pipe', 'inherit'] });
  const connection = createProtocolConnection(server.stdout, server.stdin);
  let onDiagnostics;
  connection.onNotification('textDocument/publishDiagnostics', (published) => onDiagnostics(published));
  connection.listen();
  await connection.sendRequest('initialize', { processId: process.pid, rootUri: null, capabilities: {} });

  async function timed(method, params) {
    const start = performance.now();
    const { diagnostics } = await new Promise((resolve) => {
      onDiagnostics = (published) => published.version === params.textDocument.version && resolve(published);
      void connection.sendNotification(`textDocument/${method}`, params);
    });
    return { time: performance.now() - start, count: diagnostics.length };
  }

  const lines = [];
  for (const [name, text] of Object.entries(texts)) {
    const uri = pathToFileURL(join(scratch, `${name}.md`)).href;
    const { count } = await timed('didOpen', {
      textDocument: { uri, languageId: 'markdown', version: 0, text },
    });
    const withWords = text.split('\n').flatMap((row, line) => {
      const character = row.search(/(?<= )[a-z]\w/);
      return character < 0 ? [] : [{ line, character }];
    });
    const times = [];
    for (let version = 1; version <= WARM_UP + EDITS; version++) {
      const place = withWords[pick(withWords.length)];
      const contentChanges = [{ range: { start: place, end: place }, text: 'x' }];
      const { time } = await timed('didChange', { textDocument: { uri, version }, contentChanges });
      if (version > WARM_UP) times.push(time);
    }
    await connection.sendNotification('textDocument/didClose', { textDocument: { uri } });
    const slow = times.toSorted((a, b) => a - b)[Math.floor(EDITS * 0.95)];
    const size = Math.round(Buffer.byteLength(text) / 1000);
    lines.push(`${size} KB of ${name}, ${count} diagnostics: median ${ms(median(times))}, 95% ${ms(slow)}`);
  }
  await connection.sendRequest('shutdown');
  await connection.sendNotification('exit');
  return lines;
}
