import type { Palette } from '../../output/color.js';
import type { FileEntry, FileOutcome } from '../fix-file.js';

/** What a run prints on stdout. Everything on stderr is the same for all reporters. */
export interface Reporter {
  /** What is not repaired goes to stderr unless the reporter shows it itself. */
  showsDiagnostics?: boolean;
  /** Whether it tells faults from style, which takes work to find out. */
  showsKinds?: boolean;
  file?: (outcome: FileOutcome, palette: Palette) => Promise<void>;
  end?: (entries: readonly FileEntry[]) => Promise<void>;
}
