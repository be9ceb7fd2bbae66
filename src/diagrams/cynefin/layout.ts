import { displayWidth, widestLine } from '../../grid/width.js';
import { wrapLines } from '../../grid/wrap.js';
import { emptyScene } from '../../scene/geometry.js';
import type { Point, Scene, Style, Text } from '../../scene/scene.js';
import { maxOf } from '../../support/collections.js';
import { segment } from '../charts/primitives.js';
import { seriesColour } from '../charts/series.js';
import { BOLD, MAX_CHART_WIDTH, MUTED } from '../charts/text.js';
import type { LayoutOptions } from '../diagram-type.js';
import type { Label } from '../syntax/labels/label.js';
import { type Cynefin, DOMAINS, type Domain, type Transition } from './model.js';

/** Each domain's direction from the centre, its colour in SVG, and how the framework describes it. */
const FIELDS: Record<Domain, Point & { name: string; series: number; advice: string[] }> = {
  complex: {
    x: -1,
    y: -1,
    name: 'Complex',
    series: 2,
    advice: ['Probe → Sense → Respond', 'Emergent Practices'],
  },
  complicated: {
    x: 1,
    y: -1,
    name: 'Complicated',
    series: 0,
    advice: ['Sense → Analyse → Respond', 'Good Practices'],
  },
  chaotic: { x: -1, y: 1, name: 'Chaotic', series: 3, advice: ['Act → Sense → Respond', 'Novel Practices'] },
  clear: { x: 1, y: 1, name: 'Clear', series: 6, advice: ['Sense → Categorise → Respond', 'Best Practices'] },
  confusion: { x: 0, y: 0, name: 'Confusion', series: 4, advice: ['Disorder'] },
};
const QUARTERS = DOMAINS.filter((domain) => domain !== 'confusion');
/** From the middle line to a side wall, where the width allows. */
const HALF = 39;
/** The columns of an arrow on each side of the upright line. */
const ARM = 4;

/** A domain's words: its heading, which is centred, and its list. */
interface Block {
  heading: string[];
  list: string[];
}

interface Arrow {
  transition: Transition;
  lines: string[];
  /** For one that crosses the level line. */
  x?: number;
}

/**
 * Four quarters round a box for confusion, whose middle is the origin. A transition between neighbours is an
 * arrow over their border. Any other, and one whose label has no room there, is written in the domain that it leaves.
 */
export function layoutCynefin(model: Cynefin, options: LayoutOptions): Scene {
  const widthOf = (domains: readonly Domain[], arrows: readonly Arrow[], room: number): number =>
    maxOf(domains, (domain) => blockWidth(blockOf(model, domain, arrows, room, options.ascii)));
  const room = (Math.min(options.width, MAX_CHART_WIDTH) - 1) >> 1;
  const least = Math.max(widthOf(QUARTERS, [], 1) + 3, (widthOf(['confusion'], [], 1) >> 1) + 5);
  const half = Math.max(least, Math.min(room, HALF));
  const innerRoom = Math.max(widthOf(['confusion'], [], 1), Math.floor(0.7 * half));
  const inner = (widthOf(['confusion'], [], innerRoom) >> 1) + 2;
  const arrows = arrowsOf(model.transitions, half, inner);
  const blockFor = (domain: Domain): Block =>
    blockOf(model, domain, arrows, domain === 'confusion' ? innerRoom : half - 3, options.ascii);

  const scene = emptyScene();
  const centre = blockFor('confusion');
  const padding = Number(options.vector ?? false);
  const centreTop = -((heightOf(centre) + 1) >> 1) - padding;
  const centreBottom = Math.max(1, centreTop + heightOf(centre) + 1 + 2 * padding);
  addBlock(scene, centre, 0, centreTop + 1 + padding);
  const [top, bottom] = [-1, 1].map((side) => {
    const leaving = arrows.filter(({ transition }) => FIELDS[transition.from].y === side);
    const upright = leaving.filter(({ x }) => x !== undefined);
    // Rows count outward from the level line.
    let used = maxOf(upright, ({ lines }) => lines.length, side < 0 ? -centreTop : centreBottom);
    for (const arrow of upright) addUpright(scene, arrow);
    const level = leaving.filter(({ x }) => x === undefined);
    for (const arrow of side < 0 ? level.toReversed() : level) {
      const rows = Math.max(1, arrow.lines.length);
      addLevel(scene, arrow, side < 0 ? -(used + rows) : used + 1);
      used += rows;
    }
    const domains = QUARTERS.filter((domain) => FIELDS[domain].y === side);
    const rows = maxOf(domains.map(blockFor), heightOf);
    const first = side < 0 ? -(used + 1 + rows) : used + 2;
    for (const domain of domains) addBlock(scene, blockFor(domain), (FIELDS[domain].x * half) / 2, first);
    return side * (used + rows + 2);
  });

  const tint = (domain: Domain): Style => ({ fill: seriesColour(FIELDS[domain].series), fillOpacity: 0.14 });
  if (options.vector) {
    for (const domain of QUARTERS) {
      const { x, y } = FIELDS[domain];
      const rect = {
        x: x < 0 ? -half : 0,
        y: y < 0 ? top : 0,
        width: half + 1,
        height: (y < 0 ? -top : bottom) + 1,
      };
      scene.shapes.push({ ...rect, outline: 'frame', style: { ...tint(domain), radius: 0 } });
    }
  } else {
    scene.shapes.push({ x: -half, y: top, width: 2 * half + 1, height: bottom - top + 1, outline: 'frame' });
    const borders = [
      segment(0, top, 0, centreTop),
      segment(0, centreBottom, 0, bottom),
      segment(-half, 0, -inner, 0),
      segment(inner, 0, half, 0),
    ];
    for (const points of borders)
      scene.paths.push({ points, line: 'solid', hyperedge: scene.paths.length, role: 'frame' });
  }
  scene.shapes.push({
    x: -inner,
    y: centreTop,
    width: 2 * inner + 1,
    height: centreBottom - centreTop + 1,
    outline: 'rounded',
  });
  return scene;
}

/** The transitions that can be arrows. Those that cross the level line share its length beside the centre. */
function arrowsOf(transitions: readonly Transition[], half: number, inner: number): Arrow[] {
  const crosses = ({ from, to }: Transition, axis: 'x' | 'y', other: 'x' | 'y'): boolean =>
    FIELDS[from][axis] * FIELDS[to][axis] < 0 && FIELDS[from][other] === FIELDS[to][other];
  return transitions.flatMap((transition): Arrow[] => {
    const fitted = (room: number, left?: number): Arrow[] => {
      const lines = wrapLines(transition.label, Math.max(1, room));
      const spare = room - widestLine(lines);
      return spare < 0 ? [] : [{ transition, lines, x: left === undefined ? left : left + (spare >> 1) }];
    };
    if (crosses(transition, 'x', 'y')) return fitted(half - ARM - 3);
    if (!crosses(transition, 'y', 'x')) return [];
    const side = FIELDS[transition.from].x;
    const peers = transitions.filter((other) => crosses(other, 'y', 'x') && FIELDS[other.from].x === side);
    const slot = Math.floor((half - inner - 2) / peers.length);
    return fitted(slot - 3, (side < 0 ? -half : inner) + 2 + slot * peers.indexOf(transition));
  });
}

function blockOf(
  model: Cynefin,
  domain: Domain,
  arrows: readonly Arrow[],
  room: number,
  ascii: boolean,
): Block {
  const { name, advice } = FIELDS[domain];
  const arrow = ascii ? '->' : '→';
  const entry = (sign: string, label: Label): string[] =>
    wrapLines(label, Math.max(1, room - sign.length - 1)).map(
      (line, row) => `${row === 0 ? sign : ' '.repeat(sign.length)} ${line}`,
    );
  const written = model.transitions.filter(
    (each) => each.from === domain && !arrows.some(({ transition }) => transition === each),
  );
  const described = model.hasDescriptions ? advice.map((line) => line.replaceAll('→', arrow)) : [];
  return {
    heading: [name, ...wrapLines(described, room)],
    list: [
      ...model.items[domain].flatMap((item) => entry(ascii ? '*' : '•', item)),
      ...written.flatMap(({ to, label: [first, ...rest] }) =>
        entry(arrow, [FIELDS[to].name + (first ? `: ${first}` : ''), ...rest]),
      ),
    ],
  };
}

function blockWidth({ heading, list }: Block): number {
  return widestLine([...heading, ...list]);
}

function heightOf({ heading, list }: Block): number {
  return heading.length + (list.length > 0 ? list.length + 1 : 0);
}

function addBlock(scene: Scene, { heading, list }: Block, middle: number, top: number): void {
  const leftOf = (width: number): number => Math.floor(middle - (width - 1) / 2);
  heading.forEach((text, row) => {
    const x = leftOf(displayWidth(text));
    scene.texts.push({
      x,
      y: top + row,
      text,
      align: 'middle',
      style: row === 0 ? BOLD : MUTED,
      role: row === 0 ? 'frame-title' : 'text',
    });
  });
  const x = leftOf(widestLine(list));
  // The signs are set apart, so that the words line up in any font.
  list.forEach((line, row) => {
    const y = top + heading.length + 1 + row;
    const start = line.search(/(?<= )\S|$/);
    scene.texts.push(
      { x, y, text: line.slice(0, start).trimEnd(), role: 'mark' },
      { x: x + start, y, text: line.slice(start), role: 'node-text' },
    );
  });
}

/** The label stands at the arrow's tail. */
function addLevel(scene: Scene, { transition: { from }, lines }: Arrow, y: number): void {
  const side = FIELDS[from].x;
  addArrow(scene, segment(side * ARM, y, -side * ARM, y), lines, (text, row) =>
    side < 0 ? { x: -ARM - 1 - displayWidth(text), y: y + row, align: 'end' } : { x: ARM + 2, y: y + row },
  );
}

function addUpright(scene: Scene, { transition: { from }, lines, x = 0 }: Arrow): void {
  const side = FIELDS[from].y;
  const reach = Math.max(1, lines.length);
  addArrow(scene, segment(x, side * reach, x, -side), lines, (_, row) => ({
    x: x + 2,
    y: row + (side < 0 ? -reach : 1),
  }));
}

function addArrow(
  scene: Scene,
  points: Point[],
  lines: Label,
  place: (text: string, row: number) => Omit<Text, 'text'>,
): void {
  scene.paths.push({ points, line: 'solid', end: 'arrow', hyperedge: scene.paths.length });
  lines.forEach((text, row) => scene.texts.push({ ...place(text, row), text, role: 'edge-label' }));
}
