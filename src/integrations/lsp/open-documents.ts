import { type Connection, MessageType, ShowMessageNotification, TextDocuments } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { type Check, check } from './check.js';
import { diagnosticOf } from './convert.js';
import type { Treatment, Workspace } from './workspace.js';

/** Edits that arrive together are checked once. */
const SETTLE_MS = 2;

interface State {
  /** A copy of the newest version. */
  document: TextDocument;
  last?: Check;
  timer?: NodeJS.Timeout;
}

/** Keeps the diagnostics of the editor's documents true to their text, their config and the files that they name. */
export class OpenDocuments {
  /** The URI of the editor's folder. */
  root: string | undefined;
  private readonly states = new Map<string, State>();

  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
  ) {
    const documents = new TextDocuments(TextDocument);
    documents.onDidOpen(() => workspace.forget());
    documents.onDidChangeContent(({ document }) => this.changed(document));
    documents.onDidClose(({ document: { uri } }) => {
      this.drop(uri);
      connection.sendDiagnostics({ uri, diagnostics: [] }).catch(ignore);
    });
    documents.listen(connection);
  }

  /** The check of the newest version. Nothing if the document is not open, or changes meanwhile. */
  async current(uri: string): Promise<Check | undefined> {
    const state = this.states.get(uri);
    if (!state) return undefined;
    const { document } = state;
    const open = { uri, languageId: document.languageId, text: document.getText() };
    const treatment = await this.workspace.treatmentOf(open, this.root).catch(failure);
    if (this.states.get(uri) !== state || state.document !== document) return undefined;
    let next: Check;
    try {
      next = check(document, treatment, state.last);
    } catch (error) {
      next = check(document, failure(error), state.last);
    }
    if (next !== state.last) this.publish(next);
    return (state.last = next);
  }

  /** Looks for changes outside the editor. */
  async refresh(): Promise<void> {
    this.workspace.forget();
    for (const uri of [...this.states.keys()]) await this.current(uri);
  }

  dropAll(): void {
    for (const uri of this.states.keys()) this.drop(uri);
  }

  private drop(uri: string): void {
    clearTimeout(this.states.get(uri)?.timer);
    this.states.delete(uri);
  }

  private changed(live: TextDocument): void {
    const { uri, languageId, version } = live;
    const document = TextDocument.create(uri, languageId, version, live.getText());
    const state = this.states.get(uri) ?? { document };
    clearTimeout(state.timer);
    state.document = document;
    state.timer = setTimeout(() => void this.current(uri), SETTLE_MS);
    this.states.set(uri, state);
  }

  private publish({ document, problems, treatment: { complaint } }: Check): void {
    // A complaint is made once, for as long as it holds for any document.
    if (complaint && ![...this.states.values()].some(({ last }) => last?.treatment.complaint === complaint)) {
      const message = { type: MessageType.Error, message: `ascfix: ${complaint}` } as const;
      this.connection.sendNotification(ShowMessageNotification.type, message).catch(ignore);
    }
    const { uri, version } = document;
    const diagnostics = problems.map((problem) => diagnosticOf(document, problem));
    this.connection.sendDiagnostics({ uri, version, diagnostics }).catch(ignore);
  }
}

function failure(error: unknown): Treatment {
  return { complaint: `cannot check a document: ${error instanceof Error ? error.message : String(error)}` };
}

/** Sending fails only when the editor has gone, and then the server ends anyway. */
function ignore(): void {}
