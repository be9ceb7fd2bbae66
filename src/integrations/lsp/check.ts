import type { TextDocument } from 'vscode-languageserver-textdocument';
import * as diagrams from '../../rules/diagram-tools.js';
import { inspect, type Inspection } from '../../rules/editor/inspect.js';
import { newMemory } from '../../rules/memory.js';
import type { Treatment } from './workspace.js';

/** What the rules found in one version of a document, and all that this depends on. */
export interface Check extends Inspection {
  /** A copy, which later edits do not reach. */
  document: TextDocument;
  treatment: Treatment;
  /** What came of reading each file that a marker names. */
  files: Map<string, string>;
  /** The work on drawings and diagrams, most of which the next edit leaves as they are. */
  memory: Map<string, unknown>;
}

/** Gives `last` itself if nothing has changed since. */
export function check(document: TextDocument, treatment: Treatment, last: Check | undefined): Check {
  const { options, readFile } = treatment;
  const isTreatedAlike = last !== undefined && JSON.stringify(last.treatment) === JSON.stringify(treatment);
  if (
    isTreatedAlike &&
    last.document === document &&
    [...last.files].every(([path, before]) => contentOf(path, treatment) === before)
  )
    return last;

  const [files, memory] = [new Map<string, string>(), new Map<string, unknown>()];
  const nothing: Check = { document, treatment, files, memory, problems: [], steps: [] };
  if (!options) return nothing;
  const text = document.getText();
  const remember = newMemory(memory, isTreatedAlike ? last.memory : undefined);
  const readAndNote = (path: string): string => {
    files.set(path, contentOf(path, treatment));
    return readFile?.(path) ?? '';
  };
  const host = {
    diagrams,
    remember,
    validates: true,
    // The rules for markers cost another reading of the text.
    readFile: readFile && text.includes('ascfix:render') ? readAndNote : undefined,
  };
  return { ...nothing, ...inspect(text, options, host) };
}

function contentOf(path: string, { readFile }: Treatment): string {
  try {
    return `text ${readFile?.(path)}`;
  } catch (error) {
    return `failure ${String(error)}`;
  }
}
