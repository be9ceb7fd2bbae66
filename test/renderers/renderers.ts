import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const SCRIPT = fileURLToPath(new URL('render.py', import.meta.url));

const run = (program, args) => execFileSync(program, args, { encoding: 'utf8', maxBuffer: Infinity });
const python = (dialect) => (paths) => JSON.parse(run('python', [SCRIPT, dialect, ...paths]));

/** For each dialect: the file that marks its projects, and its own renderer, from paths to HTML. */
export const RENDERERS = {
  mkdocs: { mark: 'mkdocs.yml', render: python('mkdocs') },
  myst: { mark: 'conf.py', render: python('myst') },
  pandoc: {
    mark: '_quarto.yml',
    render: (paths) => paths.map((path) => run('pandoc', ['--quiet', '--wrap=none', path])),
  },
};

/** A browser shows any run of white space as one space, except in `<pre>`. */
export function asShown(html) {
  return html
    .split(/(<pre[^]*?<\/pre>)/)
    .map((part, at) =>
      at % 2 ? part : part.replace(/\s+/g, ' ').replace(/ ?(<\/?(?:p|li|[ou]l|t[drh])\b)/g, '\n$1'),
    )
    .join('');
}
