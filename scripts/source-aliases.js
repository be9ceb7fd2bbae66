import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('..', import.meta.url);
const { imports } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));

/** The `imports` of package.json that lead into build/, each with its source file, for tools that read src/. */
export const SOURCE_ALIASES = Object.fromEntries(
  Object.entries(imports)
    .filter(([, target]) => target.default?.startsWith('./build/'))
    .map(([name, target]) => [
      name,
      fileURLToPath(new URL(target.default.replace('build', 'src').replace(/js$/, 'ts'), root)),
    ]),
);
