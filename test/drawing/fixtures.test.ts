import { describe, expect, it } from 'vitest';
import { readCases, repair, warningsOf } from './cases.js';

const FILES = ['alignment', 'far-off', 'lifelines', 'lookalikes', 'mends', 'open-walls', 'rules', 'sound'];

describe.each(FILES)('fixtures/drawing/%s.txt', (name) => {
  it.each(readCases(name))('$title', ({ options, before, after, warnings }) => {
    const result = repair(before, options);
    expect(result.lines).toEqual(after);
    expect(warningsOf(result)).toEqual(warnings);
    expect(result.findings.some(({ fixable }) => fixable)).toBe(after !== before);

    const again = repair(after, options);
    expect(again.lines).toEqual(after);
    expect(again.findings.filter(({ fixable }) => fixable)).toEqual([]);
  });
});
