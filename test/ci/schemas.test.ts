import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { ALL_RULE_NAMES, READERS, readSettings } from '../../src/cli/config/settings.js';
import { BULLETS, DASHES, project, ROOT } from '../cli/harness.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const compile = (schema) => new Ajv().compile(schema);

describe('config.schema.json', () => {
  const schema = JSON.parse(read('schemas/config.schema.json'));
  const isValid = compile(schema);
  const options = Object.keys(READERS);

  function isRead(config) {
    try {
      return Boolean(readSettings(config));
    } catch {
      return false;
    }
  }

  test('has the options and rules of the reader, and the defaults of the example', () => {
    expect(Object.keys(schema.properties).sort()).toEqual([...options, '$schema', '$import'].sort());
    expect(Object.keys(schema.definitions.rules.properties)).toEqual(ALL_RULE_NAMES);
    const example = parse(read('.ascfixrc.example'));
    expect(isValid(example)).toBe(true);
    for (const key of options.filter((key) => key !== 'rules'))
      expect(schema.properties[key].default).toEqual(example[key]);
  });

  test.each(options.filter((key) => schema.properties[key].enum))('lists the choices of %s', (key) => {
    const choices = schema.properties[key].enum;
    expect(() => readSettings({ [key]: [] })).toThrow(
      `must be ${choices.slice(0, -1).join(', ')} or ${choices.at(-1)},`,
    );
  });

  test.each([...options, 'mistyped'])('agrees with the reader on values of %s', (key) => {
    const scalars = [
      true,
      false,
      null,
      -1,
      0,
      1,
      2,
      1.5,
      '',
      ' ',
      'safe',
      'ascii',
      '*',
      'compact',
      '.md',
      '1.5 kb',
      '2TB',
    ];
    const others = [
      [],
      ['md'],
      [''],
      [1],
      {},
      { 'list-bullet': false },
      { 'list-bullet': 0 },
      { 'list-bullet': 'warn' },
      { bullet: true },
      [{ files: 'a', minimal: true, rules: { 'list-bullet': 'off' } }],
      [{ files: [] }],
      [{ files: ['a'], ignore: 'b' }],
      [{ minimal: true }],
    ];
    const configs = [...scalars, ...others].map((value) => ({ [key]: value }));
    expect(configs.filter(isValid)).toEqual(configs.filter(isRead));
  });

  test.each([
    ['.ascfixrc.json', '{ "$schema": "config.schema.json", "bullet": "*" }'],
    ['.ascfix.toml', '"$schema" = "config.schema.json"\nbullet = "*"'],
  ])('%s may name it', (name, config) => {
    expect(project({ [name]: config, 'a.md': DASHES }).run('a.md').stdout).toBe(BULLETS);
  });
});

test.each([
  ['report', '--json --check --diff', ['modified', 'unchanged', 'skipped', 'error']],
  ['validate-report', 'validate --json', ['valid', 'invalid', 'skipped', 'error']],
])('%s.schema.json describes every key of a real report', (name, args, statuses) => {
  const files = { 'a.md': BULLETS, 'b.md': '```mermaid\nflowchrt\n```\n', 'c.md': '\0' };
  const report = project(files).json(`${args} . gone.md`);
  expect(report.files.map(({ status }) => status)).toEqual(statuses);
  // The schema leaves room for later keys; here none may be missing from it.
  const closed = JSON.parse(read(`schemas/${name}.schema.json`), (_, value) =>
    value.type === 'object' ? { ...value, additionalProperties: false } : value,
  );
  const isValid = compile(closed);
  expect(isValid(report) || isValid.errors).toBe(true);
  delete report.files[3].error;
  expect(isValid(report)).toBe(false);
});
