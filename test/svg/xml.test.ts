import { resolve } from 'node:path';
import fc from 'fast-check';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { Xml, decimal } from '../../src/scene/svg/xml.js';

test('a number is written as JavaScript would write it, rounded to two places', () => {
  const numbers = fc.oneof(
    fc.double(),
    fc.integer().map((whole) => whole / 50),
    fc.integer({ min: -2000, max: 2000 }).map((whole) => whole / 1000),
  );
  fc.assert(
    fc.property(numbers, (value) => {
      expect(decimal(value)).toBe(String(Math.round(value * 100) / 100));
    }),
    { seed: 3, numRuns: 2000 },
  );
});

test('of ASCII, only marks and controls are escaped', () => {
  const ascii = Array.from({ length: 0x80 }, (_, code) => String.fromCharCode(code));
  const escaped = ascii.filter((character) => new Xml().text('', character).markup !== character);
  expect(escaped).toEqual([...ascii.slice(0, 0x20), '"', '&', '<', '>', '\x7f']);
});

test('the type checker takes only literals as markup', () => {
  const lines = [
    "import { Xml } from './xml.js'; declare const label: string; declare const tag: 'a' | 'b';",
    "new Xml().raw('<g>').raw(`<${tag}>`).text('<text>', label);",
    'new Xml().raw(label);',
    'new Xml().raw(`<text>${label}`);',
    "new Xml().text('<g ' + label, '');",
    "new Xml().number(label ? '<g' : `<g ${label}`, 1);",
  ];
  const name = resolve('src/scene/svg/trial.ts');
  const options = { strict: true, module: ts.ModuleKind.NodeNext, lib: ['lib.es2023.d.ts'], types: [] };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (path) => (resolve(path) === name ? lines.join('\n') : readFile(path));
  const program = ts.createProgram([name], options, host);
  const file = program.getSourceFile(name);
  const refused = program
    .getSemanticDiagnostics(file)
    .map(({ start }) => file.getLineAndCharacterOfPosition(start).line);
  expect(refused).toEqual([2, 3, 4, 5]);
});
