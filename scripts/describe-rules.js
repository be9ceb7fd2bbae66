// Writes what the rules say of themselves into the manual, the config schema and the example config.
// Usage, after a build: node scripts/describe-rules.js [BUILD]. With --check it writes nothing, and fails if a file is stale.
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';

const { values, positionals } = parseArgs({
  options: { check: { type: 'boolean' } },
  allowPositionals: true,
});
const load = (path) => import(pathToFileURL(resolve(positionals[0] ?? 'build', path)).href);
const { RULES } = await load('rules/index.js');
const { MODES } = await load('rules/modes.js');
const { ALL_RULE_NAMES } = await load('cli/config/settings.js');
const configurable = RULES.filter(({ name }) => ALL_RULE_NAMES.includes(name));

function fenced(lines) {
  const marks = '`'.repeat(Math.max(3, ...lines.map((line) => /^`*/.exec(line)[0].length + 1)));
  return [`${marks}markdown`, ...lines, marks].join('\n');
}

function manual(page) {
  const rows = RULES.map(
    ({ name, mode, kind, summary }) =>
      `| [\`${name}\`](#${name}) | ${MODES[mode].when} | ${kind} | ${summary} |`,
  );
  const sections = RULES.flatMap(({ name, explanation, before, after }) => [
    `### \`${name}\``,
    explanation.replace(/(.{1,140})(?: |$)/g, '$1\n').trimEnd(),
    fenced(before),
    fenced(after),
  ]);
  const text = [
    ['| Rule | Runs | Usually | Expects |', '| - | - | - | - |', ...rows].join('\n'),
    ...sections,
  ].join('\n\n');
  return format(text, { parser: 'markdown', embeddedLanguageFormatting: 'off' }).then((formatted) =>
    page.replace(/(?<=<!-- Written by [^>]*-->\n\n)[^]*(?=\n<!-- End of what is written)/, () => formatted),
  );
}

async function schema(json, path) {
  const config = JSON.parse(json);
  config.definitions.rules.properties = Object.fromEntries(
    configurable.map(({ name, summary }) => [
      name,
      { description: summary, allOf: [{ $ref: '#/definitions/level' }] },
    ]),
  );
  // Prettier would keep the line breaks of an indented text, so it gets one line.
  return format(JSON.stringify(config), { ...(await resolveConfig(path)), parser: 'json' });
}

function exampleConfig(yaml) {
  const following = configurable.filter(({ mode }) => mode === 'normalize');
  const lines = [
    ...configurable.filter((rule) => !following.includes(rule)).map(({ name }) => `${name}: true`),
    '# These follow normalize, unless they are set here.',
    ...following.map(({ name }) => `# ${name}: true`),
  ];
  return yaml.replace(/(?<=^rules:\n)[^]*/m, lines.map((line) => `  ${line}\n`).join(''));
}

const WRITERS = {
  'docs/rules.md': manual,
  'schemas/config.schema.json': schema,
  '.ascfixrc.example': exampleConfig,
};

for (const [path, write] of Object.entries(WRITERS)) {
  const old = readFileSync(path, 'utf8');
  const text = await write(old, path);
  if (text === old) continue;
  if (values.check) {
    console.error(`${path} differs from the rules; run: npm run describe-rules`);
    process.exitCode = 1;
  } else writeFileSync(path, text);
}
