import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { repair } from './cases.js';

const page = readFileSync(new URL('../../docs/drawings.md', import.meta.url), 'utf8');

const examples = page
  .split(/^## /m)
  .filter((section) => section.startsWith('`'))
  .flatMap((section) => {
    const drawings = [...section.matchAll(/^```text\n([^]*?)\n```$/gm)].map(([, text]) => text.split('\n'));
    const rule = section.split('`')[1];
    return drawings.flatMap((before, at) => (at % 2 === 0 ? { rule, before, after: drawings[at + 1] } : []));
  });

describe('docs/drawings.md', () => {
  it('has an example for each rule', () => expect(new Set(examples.map(({ rule }) => rule)).size).toBe(7));

  it.each(examples)('shows what $rule does', ({ rule, before, after }) => {
    const { lines, findings } = repair(before, { with: [rule], style: 'rounded' });
    expect(lines).toEqual(after);
    expect(findings.map((finding) => finding.rule)).toContain(rule);
  });
});
