import type { Syntax } from '../../markdown/syntax.js';
import type { RunOptions } from '../../rules/options.js';

/** One version of a document that is open in the editor. */
export interface OpenText {
  uri: string;
  languageId: string;
  text: string;
}

/** How a document is treated just now. */
export interface Treatment {
  /** How to find its diagrams. Absent if it is not to be read at all. */
  syntax?: Syntax;
  /** Absent if it is to be neither checked nor edited. */
  options?: RunOptions;
  /** Gives the text of a file that a marker names, or throws. */
  readFile?: (path: string) => string;
  /** Why it is left alone, if the user should hear of that. */
  complaint?: string;
}

/** What the server needs to know of configs and files. */
export interface Workspace {
  /** Globs of the files that bear on a treatment. */
  watched: readonly string[];
  /** Forgets what it has learnt of the folders. */
  forget: () => void;
  /** `root` is the URI of the editor's folder, which stands in for that of a document without a file. */
  treatmentOf: (document: OpenText, root: string | undefined) => Promise<Treatment>;
}
