import { basename, extname, join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { OpenText, Treatment, Workspace } from '../../integrations/lsp/workspace.js';
import { DIALECTS } from '../../markdown/dialects/index.js';
import type { Syntax } from '../../markdown/syntax.js';
import { printable } from '../../support/printable.js';
import { configOrMinimal, PLACES } from '../config/find.js';
import { DEFAULT_SETTINGS } from '../config/settings.js';
import { causeOf } from '../failure.js';
import { forgetProjects } from '../files/project.js';
import { DEFAULT_MAX_SIZE, STDIN_NAME } from '../files/read.js';
import { hasExtension, MERMAID_EXTENSIONS, syntaxOf } from '../files/syntax.js';
import { withFlags } from '../fix/flag-settings.js';
import type { FixFlags } from '../fix/flags.js';
import { howToRead, type NamedFile } from '../fix/how-to-read.js';
import { libraryOptions } from '../fix/library-options.js';
import { sourceReaderFor } from '../fix/marker-sources.js';

/** A larger text takes too long to check at every key. It applies unless the user has set another `maxSize`. */
const EDITOR_MAX_SIZE = 2 * 1024 ** 2;

/** By the names that editors give to languages. */
const LANGUAGES = new Map<string, Syntax>([
  ['markdown', 'markdown'],
  ['mdx', 'mdx'],
  ['markdown.mdx', 'mdx'],
  ['mermaid', 'mermaid'],
  ['asciidoc', 'asciidoc'],
  ['rst', 'rst'],
  ['restructuredtext', 'rst'],
  ['plaintext', 'text'],
  ['text', 'text'],
]);

export function workspaceOnDisk(flags: FixFlags): Workspace {
  const projectMarks = Object.values(DIALECTS).flatMap((dialect) => dialect.projectMarks);
  return {
    watched: [...PLACES, ...projectMarks, '*.mmd', '*.mermaid'].map((name) => `**/${name}`),
    forget: forgetProjects,
    treatmentOf: (document, root) => treatmentOf(document, root, flags),
  };
}

async function treatmentOf(
  document: OpenText,
  root: string | undefined,
  flags: FixFlags,
): Promise<Treatment> {
  const { uri, text } = document;
  const path = pathOf(uri);
  const name = path ?? join(pathOf(root ?? '') ?? '.', STDIN_NAME);
  let settings = DEFAULT_SETTINGS;
  let [isChecked, complaint]: [boolean, string?] = [false];
  try {
    const config = await configOrMinimal(name, flags.config, withFlags(flags));
    [settings, isChecked] = [config.settings, !config.isIgnored];
  } catch (error) {
    complaint = printable(causeOf(error));
  }

  const limit = settings.maxSize === DEFAULT_MAX_SIZE ? EDITOR_MAX_SIZE : settings.maxSize;
  if (Buffer.byteLength(text) > limit) {
    const tooLarge = `${printable(path ?? uri)} is too large to check: it is over the size limit of ${limit} bytes, which "maxSize" sets`;
    return { complaint: isChecked ? tooLarge : complaint };
  }
  const file: NamedFile = { name, anonymous: path === undefined, settings };
  const chosen = flags.syntax ?? syntaxByEditor(document, path);
  // A diagram file has a drawing to show even where its source is not repaired.
  const { syntax } = howToRead({ ...file, settings: { ...settings, mermaid: true } }, text, chosen);
  if (!isChecked) return { syntax, complaint };
  return {
    syntax,
    options: libraryOptions(file, text, chosen),
    readFile: path ? sourceReaderFor(file) : refuseToRead,
  };
}

/** Nothing for a document that is no file here. Neovim calls a buffer without a name `file://`. */
function pathOf(uri: string): string | undefined {
  try {
    const path = fileURLToPath(uri);
    return basename(path) === '' ? undefined : path;
  } catch {
    return undefined;
  }
}

/** A file is read as the command reads it. The editor's language decides only where the name does not. */
function syntaxByEditor({ uri, languageId }: OpenText, path: string | undefined): Syntax | undefined {
  const name = path ?? posix.basename(uri.replace(/[?#].*/s, ''));
  const byName = extname(name) === '' ? undefined : syntaxOf(name);
  if (byName === undefined) return LANGUAGES.get(languageId);
  if (path !== undefined) return undefined;
  return hasExtension(name, MERMAID_EXTENSIONS) ? 'mermaid' : byName;
}

function refuseToRead(): never {
  throw new Error('the document is not saved in a folder');
}
