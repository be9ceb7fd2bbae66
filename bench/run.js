// npm run bench -- [--only JOB,…] [FOLDER | FILE.jsonl]…
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { check } from './check.js';
import { editor } from './editor.js';
import { growth } from './growth.js';
import { readInputs } from './inputs.js';
import { install } from './install.js';
import { memory } from './memory.js';
import { dense, layout, svg, text } from './peers.js';
import { extraction, fences, slips } from './quality.js';
import { start } from './start.js';

const JOBS = {
  check,
  start,
  text,
  svg,
  layout,
  dense,
  growth,
  memory,
  editor,
  install,
  fences,
  slips,
  extraction,
};

const { values, positionals } = parseArgs({ allowPositionals: true, options: { only: { type: 'string' } } });
const chosen = values.only?.split(',') ?? Object.keys(JOBS);
const unknown = chosen.find((name) => !Object.hasOwn(JOBS, name));
if (unknown) {
  console.error(`bench: unknown job "${unknown}"; expected one of: ${Object.keys(JOBS).join(', ')}`);
  process.exit(2);
}

const inputs = readInputs(positionals);
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
console.log(`${inputs.documents.length} documents, ${inputs.diagrams.length} diagrams\n`);
for (const name of chosen) {
  const scratch = mkdtempSync(join(tmpdir(), 'ascfix-bench-'));
  try {
    for (const line of await JOBS[name](inputs, scratch)) console.log(`${name.padEnd(10)} ${line}`);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
