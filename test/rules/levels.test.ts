import { describe, expect, it } from 'vitest';
import { fix } from '../../src/api/fix.js';

const ALL = { mode: 'diagram', fences: true, mermaid: true };
const summary = ({ diagnostics }) =>
  diagnostics.map(({ line, rule, severity, fixable }) => `${line} ${rule} ${severity} ${fixable}`);

describe('the level of a rule', () => {
  it('warns at the place in the given text, while other rules repair', () => {
    const result = fix('Bring:\n* oars\n\n|a|\n|-|\n', {
      rules: { 'table-alignment': 'warn', 'list-bullet': 'off' },
    });
    expect(result.output).toBe('Bring:\n\n* oars\n\n|a|\n|-|\n');
    expect(summary(result)).toEqual(['2 list-blank-line error true', '4 table-alignment warning false']);
  });

  it('parts the rules that share a drawing', () => {
    const result = fix('```\n┌───┐\n│Rye│\n│Ox│\n└───┘\n```\n', {
      ...ALL,
      rules: { 'box-padding': 'warn' },
    });
    expect(result.output).toBe('```\n┌───┐\n│Rye│\n│Ox │\n└───┘\n```\n');
    expect(summary(result)).toEqual(['3 box-padding warning false', '4 box-alignment error true']);
  });

  it('keeps what an unrepaired fence puts in doubt', () => {
    const result = fix('```sh\nhoist\n\n## Next steps\n\n* a\n', {
      ...ALL,
      rules: { 'fence-unclosed': 'warn' },
    });
    expect(result.changed).toBe(false);
    expect(summary(result)).toEqual(['1 fence-unclosed warning false']);
  });

  it('makes an error of a warning', () => {
    const result = fix('<!-- /ascfix:ignore -->\n', { rules: { 'ignore-marker': 'error' } });
    expect(summary(result)).toEqual(['1 ignore-marker error false']);
  });

  it('is one of five', () =>
    expect(() => fix('', { rules: { 'list-bullet': 'loud' } })).toThrow(
      '"error", "warn", "off", not "loud"',
    ));
});
