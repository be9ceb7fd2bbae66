import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layoutArchitecture } from '../../src/diagrams/architecture/layout/layout.js';
import { parseArchitecture } from '../../src/diagrams/architecture/parse.js';
import { openSource } from '../../src/diagrams/syntax/source.js';
import { render } from '../../src/index.js';
import type { Point, Rect, Scene } from '../../src/scene/scene.js';

const SIDES = ['L', 'R', 'T', 'B'] as const;

function lay(lines: string[], options = {}) {
  const model = parseArchitecture(openSource(['architecture-beta', ...lines].join('\n')));
  const scene = layoutArchitecture(model, { width: 100, keepDirection: false, ascii: false, ...options });
  return { model, scene, shape: (id: string) => scene.shapes.find((shape) => shape.id === id)! };
}

const services = (ids: string) => [...ids].map((id) => `service ${id}`);
const holds = (rect: Rect, { x, y }: Point) =>
  rect.x <= x && x < rect.x + rect.width && rect.y <= y && y < rect.y + rect.height;
const wallsAt = (rect: Rect, { x, y }: Point) => ({
  L: x === rect.x,
  R: x === rect.x + rect.width - 1,
  T: y === rect.y,
  B: y === rect.y + rect.height - 1,
});
const nameOf = (id?: string, side?: string, hasArrow?: unknown) => `${id}:${side}${hasArrow ? '>' : ''}`;

/** Both ends of each line, as the shape and the wall that it meets. */
function drawnEdges({ shapes, paths }: Scene): string[] {
  const endAt = ([tip, back]: Point[], marker?: string) => {
    const [dx, dy] = [Math.sign(tip.x - back.x), Math.sign(tip.y - back.y)];
    const cell = marker ? { x: tip.x + dx, y: tip.y + dy } : tip;
    const faced = dx > 0 ? 'L' : dx < 0 ? 'R' : dy > 0 ? 'T' : 'B';
    const shape = shapes.findLast((each) => holds(each, cell))!;
    const walls = wallsAt(shape, cell);
    // A line may meet a frame from within.
    const side =
      shape.outline === 'frame' ? SIDES.find((each) => walls[each]) : walls[faced] ? faced : undefined;
    return nameOf(shape.id, side, marker);
  };
  return paths
    .map(({ points, start, end }) => [endAt(points, start), endAt(points.toReversed(), end)].sort().join(' '))
    .sort();
}

function expectNamedWalls({ model, scene }: ReturnType<typeof lay>) {
  const named = model.edges.map(({ from, to }) =>
    [from, to]
      .map(({ id, side, hasArrow }) => nameOf(id, side, hasArrow))
      .sort()
      .join(' '),
  );
  expect(drawnEdges(scene)).toEqual(named.sort());
}

test.each([
  ['R', 'L', 1, 0],
  ['L', 'R', -1, 0],
  ['B', 'T', 0, 1],
  ['T', 'B', 0, -1],
  ['R', 'T', 1, 1],
  ['R', 'B', 1, -1],
  ['L', 'T', -1, 1],
  ['L', 'B', -1, -1],
  ['B', 'L', 1, 1],
  ['B', 'R', -1, 1],
  ['T', 'L', 1, -1],
  ['T', 'R', -1, -1],
  ['L', 'L', 0, 1],
  ['R', 'R', 0, 1],
  ['T', 'T', 1, 0],
  ['B', 'B', 1, 0],
])('a:%s --> %s:b puts b at %i, %i with no needless bend', (from, to, across, down) => {
  const laid = lay([...services('ab'), `a:${from} --> ${to}:b`]);
  const [a, b] = [laid.shape('a'), laid.shape('b')];
  expect([Math.sign(b.x - a.x), Math.sign(b.y - a.y)]).toEqual([across, down]);
  expect(laid.scene.paths[0].points.length - 2).toBe(from === to ? 2 : Math.abs(across * down));
  expectNamedWalls(laid);
});

test('every line meets the named walls, and a frame holds its members alone', () => {
  const end = fc.record({
    index: fc.nat(5),
    side: fc.constantFrom(...SIDES),
    arrow: fc.boolean(),
    group: fc.constantFrom(false, false, false, true),
  });
  const member = fc.record({
    kind: fc.constantFrom('service', 'service', 'service', 'junction'),
    parent: fc.constantFrom('', 'outer', 'inner', 'other'),
  });
  const property = fc.property(
    fc.array(member, { minLength: 6, maxLength: 6 }),
    fc.array(fc.tuple(end, end, fc.constantFrom('--', '--', '-[sends to]-')), { maxLength: 8 }),
    fc.constantFrom(60, 100, Infinity),
    fc.boolean(),
    (members, edges, width, vector) => {
      const id = ({ index, group }) => `s${index}${group && members[index].parent ? '{group}' : ''}`;
      const laid = lay(
        [
          'group outer',
          'group inner in outer',
          'group other',
          ...members.map(({ kind, parent }, index) => `${kind} s${index}${parent && ` in ${parent}`}`),
          ...edges.map(
            ([a, b, line]) =>
              `${id(a)}:${a.side} ${a.arrow ? '<' : ''}${line}${b.arrow ? '>' : ''} ${b.side}:${id(b)}`,
          ),
        ],
        { width, vector },
      );
      expectNamedWalls(laid);
      members.forEach(({ parent }, index) => {
        const frames = ['outer', 'inner', 'other'].filter((frame) =>
          holds(laid.shape(frame), laid.shape(`s${index}`)),
        );
        expect(frames).toEqual(parent === 'inner' ? ['outer', 'inner'] : parent ? [parent] : []);
      });
    },
  );
  fc.assert(property, { seed: 1, numRuns: 80, endOnFailure: true });
}, 30_000);

test('of edges that contradict each other, the first decides', () => {
  const laid = lay([...services('ab'), 'b:R --> L:a', 'a:R --> L:b']);
  expect(laid.shape('b').x).toBeLessThan(laid.shape('a').x);
  expectNamedWalls(laid);
});

test('two fans do not join, which would suggest an edge that is not there', () => {
  const { scene } = lay([...services('abcd'), 'a:R --> L:b', 'a:R --> L:c', 'd:R --> L:c']);
  expect(new Set(scene.paths.map(({ hyperedge }) => hyperedge)).size).toBe(2);
});

test.each([
  ['row', 'x', 'y'],
  ['column', 'y', 'x'],
] as const)('align %s lines services up in its order', (line, along, across) => {
  const { shape } = lay([...services('abc'), `align ${line} c a b`]);
  expect([...'abc'].sort((a, b) => shape(a)[along] - shape(b)[along])).toEqual([...'cab']);
  expect(new Set([...'abc'].map((id) => shape(id)[across])).size).toBe(1);
});

test('a long row folds to the width, unless the direction is kept', () => {
  const ids = 'abcdefghijkl';
  const lines = [...services(ids), ...[...ids.slice(1)].map((id, index) => `${ids[index]}:R --> L:${id}`)];
  const rows = (options) => new Set(lay(lines, options).scene.shapes.map(({ y }) => y)).size;
  expect([rows({ width: 60 }), rows({ width: 60, keepDirection: true })]).toEqual([2, 1]);
  expectNamedWalls(lay(lines, { width: 60 }));
});

test('a diagram too large to place by its sides is still drawn whole', () => {
  const ids = Array.from({ length: 301 }, (_, index) => `s${index}x`);
  const drawing = render(['architecture-beta', ...ids.map((id) => `service ${id}`)].join('\n'));
  expect(ids.filter((id) => !drawing.includes(id))).toEqual([]);
});
