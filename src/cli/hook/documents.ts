import { DOCUMENT_EXTENSIONS, hasExtension, MERMAID_EXTENSIONS } from '../files/syntax.js';

const EXTENSIONS = [...DOCUMENT_EXTENSIONS, '.txt', ...MERMAID_EXTENSIONS];

const IN_FOREIGN_FOLDER = /(?:^|[\\/])(?:node_modules|\.git|\.hg|\.jj|\.svn)[\\/]/i;

/** Whether a path alone speaks for a repair. No config can widen this, so most events need none. */
export function isDocument(path: string): boolean {
  return hasExtension(path, EXTENSIONS) && !IN_FOREIGN_FOLDER.test(path);
}
