import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, vi } from 'vitest';
import { createProtocolConnection } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { MAIN, project } from '../cli/harness.js';

export const linesFrom = (first, last = first) => ({
  start: { line: first, character: 0 },
  end: { line: last + 1, character: 0 },
});

export const eventually = (assertion) => vi.waitFor(assertion, { timeout: 30_000, interval: 10 });

/** A server in a child process, in a folder with these files, and an editor's side of the talk. */
export async function editor(files = {}, { args = [], capabilities = {} } = {}) {
  const folder = project(files);
  const child = spawn(process.execPath, [MAIN, '--lsp', ...args], { stdio: ['pipe', 'pipe', 'inherit'] });
  onTestFinished(() => void child.kill());
  const connection = createProtocolConnection(child.stdout, child.stdin);
  const heard = { published: [], messages: [], registrations: [] };
  connection.onNotification('textDocument/publishDiagnostics', (each) => void heard.published.push(each));
  connection.onNotification('window/showMessage', ({ message }) => void heard.messages.push(message));
  connection.onRequest(
    'client/registerCapability',
    (each) => void heard.registrations.push(...each.registrations),
  );
  connection.listen();
  const rootUri = pathToFileURL(folder.path('.')).href;
  await connection.sendRequest('initialize', { processId: null, rootUri, capabilities });
  await connection.sendNotification('initialized', {});

  /** `name` is a path in the folder, or a URI. */
  function open(name, text, languageId = 'markdown') {
    const uri = /^\w+:/.test(name) ? name : pathToFileURL(folder.path(name)).href;
    const document = TextDocument.create(uri, languageId, 1, text);
    const notify = (method, params) => void connection.sendNotification(`textDocument/${method}`, params);
    const ask = (method, params) =>
      connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, ...params });
    const options = { tabSize: 2, insertSpaces: true };
    const after = (edits) => TextDocument.applyEdits(document, edits);
    const newest = () => heard.published.findLast((each) => each.uri === uri);
    notify('didOpen', { textDocument: { uri, languageId, version: 1, text } });
    return {
      uri,
      after,
      newest,
      text: (range) => document.getText(range),
      close: () => notify('didClose', { textDocument: { uri } }),
      change(change) {
        TextDocument.update(document, [change], document.version + 1);
        notify('didChange', { textDocument: { uri, version: document.version }, contentChanges: [change] });
      },
      async diagnostics() {
        await eventually(() => expect(newest()?.version).toBe(document.version));
        return newest().diagnostics;
      },
      format: (range) => ask(range ? 'rangeFormatting' : 'formatting', { range, options }),
      hover: (line) => ask('hover', { position: { line, character: 0 } }),
      /** Each with `result`, the text that it leaves. */
      async actions(range, only, diagnostics = []) {
        const actions = await ask('codeAction', { range, context: { diagnostics, only } });
        return actions.map((action) => {
          const edits = action.edit.changes?.[uri] ?? action.edit.documentChanges[0].edits;
          return { ...action, result: after(edits) };
        });
      },
    };
  }

  return {
    ...folder,
    ...heard,
    connection,
    child,
    open,
    exitCode: once(child, 'exit').then(([code]) => code),
  };
}
