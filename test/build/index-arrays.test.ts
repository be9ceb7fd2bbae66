import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { expect, inject, test } from 'vitest';
import { indexArrays } from '../../scripts/index-arrays.js';
import { render } from '../../src/index.js';
import { pictureFixtures } from '../diagrams/pictures.js';

const CASES = {
  'a loop with a label and closures': `
    const calls: (() => number)[] = [];
    outer: for (const row of [[1, 2], [3, 0, 4], [5]])
      for (const cell of row) { if (cell === 0) continue outer; calls.push(() => cell); }
    return calls.map((call) => call());`,
  'a list that grows while it is read': `
    const queue = [3];
    for (let left of queue) if (left-- > 0) queue.push(left);
    return queue;`,
  'a list whose name is given to another': `
    let list = [1, 2], sum = 0;
    for (const item of list) { list = []; sum += item; }
    return sum;`,
  'a list chosen with the operator in': `
    const seen = [];
    for (const item of 'length' in seen ? [1] : [2]) seen.push(item);
    return seen;`,
  'the entries of an array': `
    const seen = [];
    for (const [at, [name]] of [['a'], ['b']].entries()) seen.push(at + name);
    return seen;`,
  'gaps, defaults and nesting': `
    const [, a, b = 7, [c] = [8]] = [1, 2] as [number, number, number?, number[]?];
    return [a, b, c];`,
  'swaps, in order': `
    let [a, b] = [1, 2];
    const list = [0, 0, 0];
    [a, b] = [b, a];
    [a, list[a]] = [0, a + b];
    return [a, b, list];`,
};

const LEFT_ALONE = {
  'a string': `const seen = []; for (const [part] of ['🍞']) for (const each of part) seen.push(each); return seen;`,
  'a map': `const seen = []; for (const pair of new Map([['a', 1]]).entries()) seen.push(pair); return seen;`,
  'a set or an array': `const [first] = new Set([4]) as Set<number> | number[]; return first;`,
  'a rest and a spread': `const [a, ...b] = [1, 2, 3]; const [c, d] = [...b, a]; return [a, b, c, d];`,
};

function compile(bodies, withPass) {
  const options = { target: ts.ScriptTarget.ES2023, lib: ['lib.es2015.d.ts'], types: [], strict: true };
  const files = new Map(bodies.map((body, at) => [`/${at}.ts`, `(() => {${body}})();`]));
  const host = ts.createCompilerHost(options);
  const program = ts.createProgram([...files.keys()], options, {
    ...host,
    getSourceFile: (name, version) =>
      files.has(name)
        ? ts.createSourceFile(name, files.get(name), version)
        : host.getSourceFile(name, version),
  });
  const outputs = [];
  const before = withPass ? [indexArrays(program.getTypeChecker())] : [];
  program.emit(undefined, (_, code) => outputs.push(code), undefined, false, { before });
  return outputs;
}

const named = Object.entries({ ...CASES, ...LEFT_ALONE });
const [plain, indexed] = [false, true].map((withPass) =>
  compile(
    named.map(([, body]) => body),
    withPass,
  ),
);

test.each(named.map(([name], at) => [name, at]))('%s gives the same result', (name, at) => {
  expect(eval(indexed[at])).toEqual(eval(plain[at]));
  if (name in CASES) expect(indexed[at]).not.toMatch(/ of |(?:const|let) \[|\] = \[b/);
});

test('the built library draws what its source draws', async () => {
  const built = await import(pathToFileURL(join(inject('package'), 'dist/index.js')).href);
  for (const { source } of pictureFixtures())
    for (const options of [{ width: 60 }, { format: 'svg' }])
      expect(built.render(source, options)).toBe(render(source, options));
});
