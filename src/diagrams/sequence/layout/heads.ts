import { displayWidth, widestLine } from '../../../grid/width.js';
import { wrapLines } from '../../../grid/wrap.js';
import { measureBox, placeBox } from '../../../scene/box.js';
import { shapeAt, textAt } from '../../../scene/parts.js';
import type { Outline, Scene } from '../../../scene/scene.js';
import type { LayoutOptions } from '../../diagram-type.js';
import type { Participant, ParticipantKind } from '../model.js';
import { AT_JOINTS, type WordBreaks } from './measured-label.js';

/** What stands for a participant at the top of its lifeline. */
export interface Head {
  /** Its cells to each side of the lifeline. */
  readonly left: number;
  readonly right: number;
  readonly height: number;
  /** Counted from its top: the row at which a creating message points. */
  readonly nameRow: number;
  /** Whether a lifeline joins its border, rather than stopping short of it. */
  readonly bordered: boolean;
  /** Of its widest line of text. */
  readonly textWidth: number;
  place(scene: Scene, x: number, y: number): void;
}

/** How a name is made narrow. */
export interface NameFit extends WordBreaks {
  /** It touches the walls of its box. */
  readonly unpadded?: boolean;
}

/** A box this narrow keeps its spaces: without them it would have no room for its corners and its lifeline. */
const LEAST_UNPADDED = 7;
const FIGURE = ['o', '/|\\'];

/** The kinds that share the rounded outline say in words which they are. */
const OUTLINES: Record<Exclude<ParticipantKind, 'actor'>, Outline> = {
  participant: 'rectangle',
  database: 'cylinder',
  queue: 'stadium',
  collections: 'subroutine',
  boundary: 'rounded',
  control: 'rounded',
  entity: 'rounded',
};

export function measureHead(
  { id, kind, label }: Participant,
  wrap: number,
  { ascii, vector }: LayoutOptions,
  { atHumps, unpadded }: NameFit = AT_JOINTS,
): Head {
  const name = atHumps ? wrapLines(label, wrap, true) : label;
  if (kind === 'actor') return figure(id, [...FIGURE, ...wrapLines(name, wrap)], vector);
  const outline = OUTLINES[kind];
  const lines = outline === 'rounded' ? [ascii ? `<<${kind}>>` : `«${kind}»`, ...name] : name;
  const box = measureBox({ id, outline, label: lines }, wrap, vector);
  const { height } = box;
  const width = unpadded && !vector && box.width > LEAST_UNPADDED ? box.width - 2 : box.width;
  const left = (width - 1) >> 1;
  return {
    left,
    right: width - 1 - left,
    height,
    nameRow: 1 + box.dividers.length,
    bordered: true,
    textWidth: widestLine(box.label),
    place: (scene, x, y) => placeBox(scene, box, { x: x - left, y, width, height }),
  };
}

function figure(id: string, lines: readonly string[], vector = false): Head {
  const width = widestLine(lines);
  return {
    left: (width - 1) >> 1,
    right: width >> 1,
    height: lines.length,
    nameRow: FIGURE.length,
    bordered: false,
    textWidth: width,
    place(scene, x, y) {
      if (vector) {
        const shape = shapeAt(x - 1, y, 3, FIGURE.length, 'none', 'actor');
        shape.id = id;
        scene.shapes.push(shape);
      }
      for (let row = vector ? FIGURE.length : 0; row < lines.length; row++) {
        const cells = displayWidth(lines[row]);
        const text = textAt(x - ((cells - 1) >> 1), y + row, lines[row], 'middle');
        if (vector) text.nudge = { x: ((cells % 2) - 1) / 2, y: 0 };
        text.role = row < FIGURE.length ? 'border' : 'node-text';
        scene.texts.push(text);
      }
    },
  };
}
