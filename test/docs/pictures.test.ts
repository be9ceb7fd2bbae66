import { readFileSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { drawPictures } from '../../scripts/draw-pictures.js';
import { render } from '../../src/index.js';

const pictures = drawPictures(render);

test('pictures/ holds the pictures that the manual shows, and no others', () => {
  const files = readdirSync('pictures').map((name) => `pictures/${name}`);
  expect(files.sort()).toEqual([...pictures.keys()].sort());
});

test('each picture is what ascfix draws today', () => {
  const stale = [...pictures.keys()].filter((path) => readFileSync(path, 'utf8') !== pictures.get(path));
  expect(stale, 'run: npm run build && node scripts/draw-pictures.js').toEqual([]);
});
