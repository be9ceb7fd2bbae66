import { readFileSync } from 'node:fs';
import { basename, dirname, extname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { cosmiconfig, defaultLoaders, type Loader, type PublicExplorer } from 'cosmiconfig';
import { causeOf, UsageError } from '../failure.js';
import { decode } from '../files/encoding.js';
import { pathWithin } from '../files/paths.js';
import { withoutBom } from '../output/text.js';
import { isTable, table } from '../values.js';
import { readTomlSettings } from './rust-keys.js';
import { type Override, READERS, readSettings, type Settings } from './settings.js';
import { syntaxError, type ConfigFormat } from './syntax-error.js';

/** The globs of one config file, which start at its folder. */
export interface Scope {
  folder: string;
  ignore: string[];
  overrides: Override[];
}

interface LoadedConfig {
  settings: Partial<Settings>;
  /** Those of imported files come first. */
  scopes: Scope[];
}

/** cosmiconfig forgets which imported file said what, but it joins their lists. So each file lists its scope here. */
const SCOPES = '\0scopes';

function withScope(config: unknown, file: string): unknown {
  if (!isTable(config)) return config;
  const { ignore = null, overrides = null, ...others } = config;
  const scope: Scope = {
    folder: dirname(file),
    ignore: READERS.ignore(ignore, '"ignore"'),
    overrides: READERS.overrides(overrides, '"overrides"'),
  };
  return { ...others, [SCOPES]: [scope] };
}

/** cosmiconfig reads every file as UTF-8, while Windows tools add a byte-order mark or write UTF-16. */
function dataLoader(format: ConfigFormat, parse: (text: string, file: string) => unknown): Loader {
  return async (file) => {
    const text = withoutBom(decode(readFileSync(file)).text);
    let content: unknown;
    try {
      content = (await parse(text, file)) ?? {};
    } catch (error) {
      throw syntaxError(format, error, text);
    }
    const isManifest = basename(file, extname(file)) === 'package';
    return isManifest && isTable(content)
      ? { ascfix: withScope(content.ascfix, file) }
      : withScope(content, file);
  };
}

const refuseCode: Loader = () => {
  throw new Error('ascfix never runs a config as code; write it as JSON, YAML or TOML, in .ascfixrc');
};

const loadYaml = dataLoader('YAML', (text, file) => defaultLoaders['.yaml'](file, text));

const LOADERS = {
  '.json': dataLoader('JSON', (text) => JSON.parse(text)),
  '.toml': dataLoader('TOML', async (text) => (await import('smol-toml')).parse(text)),
  ...Object.fromEntries(['.yaml', '.yml', 'noExt', 'default'].map((kind) => [kind, loadYaml])),
  ...Object.fromEntries(['.js', '.cjs', '.mjs', '.ts'].map((kind) => [kind, refuseCode])),
};

/**
 * As it starts, cosmiconfig runs any `.config/config.js` in the working folder, and has no option to stop
 * that. So it starts in our own folder: a linter must not run the code of the checkout that it reads.
 */
function createExplorer(): PublicExplorer {
  const workingFolder = process.cwd();
  process.chdir(fileURLToPath(new URL('.', import.meta.url)));
  try {
    // Each finder remembers what it read, and a new one must see an edited config.
    return cosmiconfig('ascfix', { loaders: LOADERS, cache: false });
  } finally {
    process.chdir(workingFolder);
  }
}

let explorer: PublicExplorer | undefined;

/** Gives nothing for a package.json without an `ascfix` key. */
export async function loadConfig(file: string): Promise<LoadedConfig | undefined> {
  explorer ??= createExplorer();
  try {
    const result = await explorer.load(file);
    if (!result) return undefined;
    const { [SCOPES]: scopes = [], ...options } = table(result.config, 'the config');
    const settings = extname(file) === '.toml' ? readTomlSettings(options) : readSettings(options);
    return { settings, scopes: scopes as Scope[] };
  } catch (error) {
    // With `$import`, the fault may lie in another file.
    const faulty = isTable(error) ? (error.filepath ?? error.path) : undefined;
    const path = typeof faulty === 'string' ? faulty : resolve(file);
    throw new UsageError(`${pathWithin('.', path) || path}: ${causeOf(error)}`);
  }
}
