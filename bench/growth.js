import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { document, drawing, flowchart, list, seeded, sequence, table } from './generate.js';
import { COMMAND, execute, fix, render, writeDocuments } from './product.js';
import { inTurns, ms, times } from './timing.js';

/** What ten times the input costs. */
export function growth(_, scratch) {
  const repair = (text) => () => fix(text, { mode: 'diagram', fences: true });
  const draw = (source) => () => render(source, { width: Infinity });
  const check = (documents) => {
    const folder = writeDocuments(mkdtempSync(join(scratch, 'documents-')), documents);
    return () => execute(process.execPath, [COMMAND, '--all', '--check', '.'], folder);
  };
  const documents = (count, pick = seeded(1)) => Array.from({ length: count }, () => document(pick));
  const kinds = [
    ['table rows', 1000, (count) => repair(table(count))],
    ['list items', 1000, (count) => repair(list(count))],
    ['drawing rows', 500, (count) => repair(drawing(count))],
    ['messages', 500, (count) => draw(sequence(count))],
    ['graph nodes', 100, (count) => draw(flowchart(count))],
    ['table rows, whole process', 10_000, (count) => check([table(count)])],
    ['list items, whole process', 10_000, (count) => check([list(count)])],
    ['files, whole process', 200, (count) => check(documents(count))],
  ];
  return kinds.map(([name, count, prepare]) => {
    const once = prepare(count);
    // Ten small runs make a turn. One alone would mostly leave its garbage for the large run to collect.
    const tenTimes = () => Array.from({ length: 10 }, () => void once());
    const [ten, large] = inTurns(7, tenTimes, prepare(10 * count));
    const small = ten / 10;
    return `${count} to ${10 * count} ${name}: ${times(large / small)} (${ms(small)}, ${ms(large)})`;
  });
}
