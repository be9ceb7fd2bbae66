import { FILE_HEADERS_ONLY, formatPatch, structuredPatch, type StructuredPatch } from 'diff';
import { pathWithin } from '../files/paths.js';
import type { Target } from '../files/target.js';

/** The search for a shortest diff is quadratic in the lines that differ, so it is given up past this many. */
const MOST_EDITS = 3000;

/** A patch that replaces every line: longer than need be, but as right as any. */
function wholeFilePatch(oldName: string, newName: string, before: string, after: string): StructuredPatch {
  const removal = structuredPatch(oldName, newName, before, '');
  const [removed] = removal.hunks;
  const [added] = structuredPatch(oldName, newName, '', after).hunks;
  return {
    ...removal,
    hunks: [{ ...removed, newLines: added.newLines, lines: removed.lines.concat(added.lines) }],
  };
}

/** A unified diff for `git apply` or `patch -p1`, run in `folder`. Neither follows links or `./`. */
export function patchFor(
  { name, realPath = name, anonymous }: Target,
  folder: string,
  before: string,
  after: string,
): string {
  const path = pathWithin(anonymous ? '.' : folder, realPath) ?? realPath.replace(/^\//, '');
  const [oldName, newName] = [`a/${path}`, `b/${path}`];
  const patch = formatPatch(
    structuredPatch(oldName, newName, before, after, '', '', { context: 3, maxEditLength: MOST_EDITS }) ??
      wholeFilePatch(oldName, newName, before, after),
    FILE_HEADERS_ONLY,
  );
  // `patch` ends a name at its first space, unless a tab ends it.
  return path.includes(' ') ? patch.replace(/^(.*)\n(.*)\n/, '$1\t\n$2\t\n') : patch;
}
