import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { DialectName } from '../../markdown/dialects/dialect.js';
import { DIALECTS } from '../../markdown/dialects/index.js';
import { pathWithin } from './paths.js';

/** A site, a book or a vault, known by a file at its root. */
export interface Project {
  dialect: DialectName;
  /** The folder that its pages lie in. */
  pages: string;
  /** Whether a plug-in nests lists in its own way, so that neither two spaces nor four are known to be right. */
  hasOwnListParser: boolean;
}

/** The projects that are rooted in each folder or above it, the nearest first. */
const known = new Map<string, readonly Project[]>();

/** For a server, under which the folders change. */
export function forgetProjects(): void {
  known.clear();
}

/** The nearest project whose pages a folder holds. The search ends at the root of a repository. */
export function projectOf(folder: string): Project | undefined {
  const path = resolve(folder);
  return projectsFrom(path).find(({ pages }) => pathWithin(pages, path) !== undefined);
}

function projectsFrom(folder: string): readonly Project[] {
  let projects = known.get(folder);
  if (projects === undefined) {
    const names = new Set(orElse([], () => readdirSync(folder)));
    const own = Object.values(DIALECTS).flatMap(({ name, projectMarks }) => {
      const mark = projectMarks.find((candidate) => names.has(candidate));
      return mark === undefined ? [] : [readProject(name, folder, mark)];
    });
    const isTop = names.has('.git') || dirname(folder) === folder;
    projects = isTop ? own : [...own, ...projectsFrom(dirname(folder))];
    known.set(folder, projects);
  }
  return projects;
}

/** MkDocs builds one folder. The README beside its config is for GitHub. */
function readProject(dialect: DialectName, root: string, mark: string): Project {
  if (dialect !== 'mkdocs') return { dialect, pages: root, hasOwnListParser: false };
  // These configs hold Python tags that a YAML parser refuses, and may be TOML.
  const config = orElse('', () =>
    statSync(join(root, mark)).isFile() ? readFileSync(join(root, mark), 'utf8') : '',
  );
  const docs = resolve(
    root,
    /^\ufeff?docs_dir *[:=] *["']?([^"'#\r\n]*[^\s"'#])/m.exec(config)?.[1] ?? 'docs',
  );
  return {
    dialect,
    pages: orElse(false, () => statSync(docs).isDirectory()) ? docs : root,
    hasOwnListParser: /^[^#\r\n]*truly_sane_lists/m.test(config),
  };
}

/** What cannot be read tells nothing of a project, and is reported if it is among the files to repair. */
function orElse<Value>(fallback: Value, read: () => Value): Value {
  try {
    return read();
  } catch {
    return fallback;
  }
}
