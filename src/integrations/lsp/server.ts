import {
  type ClientCapabilities,
  type Connection,
  DidChangeWatchedFilesNotification,
  ErrorCodes,
  ExitNotification,
  MarkupKind,
  ResponseError,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
import type { Check } from './check.js';
import { ACTION_KINDS, codeActions } from './code-actions.js';
import { editsFor, formatRange } from './format.js';
import { hover } from './hover.js';
import { OpenDocuments } from './open-documents.js';
import type { Workspace } from './workspace.js';

/** Not every editor watches files, and none watches a config above its folder, or one that a config imports. */
const POLL_MS = 1000;

const CAPABILITIES: ServerCapabilities = {
  positionEncoding: 'utf-16',
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  codeActionProvider: { codeActionKinds: ACTION_KINDS },
  documentFormattingProvider: true,
  documentRangeFormattingProvider: true,
  hoverProvider: true,
};

export interface LanguageServer {
  /** Settles when the editor says `exit`. */
  exited: Promise<void>;
  /** Whether the editor has said `shutdown`, which makes for a clean exit. */
  isShutDown: () => boolean;
}

export function startServer(connection: Connection, workspace: Workspace, version: string): LanguageServer {
  const documents = new OpenDocuments(connection, workspace);
  const refresh = (): void => void documents.refresh();
  const poll = setInterval(refresh, POLL_MS);
  let client: ClientCapabilities = {};
  let isShutDown = false;

  /** A handler that answers from the check of the newest text, and never from an older one. */
  const answering =
    <Request extends { textDocument: TextDocumentIdentifier }, Answer>(
      answer: (check: Check, request: Request) => Answer | undefined,
    ) =>
    async (request: Request): Promise<Answer | null> => {
      if (isShutDown) throw new ResponseError(ErrorCodes.InvalidRequest, 'The server is shut down');
      const check = await documents.current(request.textDocument.uri);
      return (check && answer(check, request)) ?? null;
    };

  connection.onInitialize(({ capabilities, workspaceFolders, rootUri }) => {
    client = capabilities;
    documents.root = workspaceFolders?.at(0)?.uri ?? rootUri ?? undefined;
    return { capabilities: CAPABILITIES, serverInfo: { name: 'ascfix', version } };
  });
  connection.onInitialized(() => {
    if (!client.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    const watchers = workspace.watched.map((globPattern) => ({ globPattern }));
    // If the editor refuses, polling still notices a change.
    connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(() => {});
  });
  connection.onDidChangeWatchedFiles(refresh);
  connection.onDidChangeConfiguration(refresh);
  connection.onDidSaveTextDocument(refresh);

  connection.onDocumentFormatting(answering((check) => editsFor(check)));
  connection.onDocumentRangeFormatting(answering((check, { range }) => formatRange(check, range)));
  connection.onCodeAction(
    answering((check, request) =>
      codeActions(check, request, client.workspace?.workspaceEdit?.documentChanges === true),
    ),
  );
  connection.onHover(
    answering((check, { position }) => {
      const isPlain = client.textDocument?.hover?.contentFormat?.includes(MarkupKind.Markdown) === false;
      return hover(check, position, isPlain ? MarkupKind.PlainText : MarkupKind.Markdown);
    }),
  );

  connection.onShutdown(() => {
    isShutDown = true;
    clearInterval(poll);
    documents.dropAll();
  });
  // The library's own handler would end the process before the last answers are out.
  const exited = new Promise<void>((resolve) => connection.onNotification(ExitNotification.type, resolve));
  connection.listen();
  return { exited, isShutDown: () => isShutDown };
}
