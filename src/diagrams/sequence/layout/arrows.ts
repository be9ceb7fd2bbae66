import { pathThrough, shapeAt, textOverLine, withRole } from '../../../scene/parts.js';
import type { Point, Scene } from '../../../scene/scene.js';
import type { LayoutOptions } from '../../diagram-type.js';
import type { Message } from '../model.js';
import type { LifelineContact } from './lifeline.js';

/** One end of a message. */
export interface MessageEnd {
  /** The column of the lifeline. */
  readonly x: number;
  readonly contact: LifelineContact;
  /** For a message that creates its receiver: how far the head sticks out toward it. */
  readonly reach: number | undefined;
}

export interface MessageRoute {
  readonly message: Message;
  readonly from: MessageEnd;
  readonly to: MessageEnd;
  /** For a self message: the column at which it turns back. */
  readonly turn: number | undefined;
}

export function drawArrow(
  scene: Scene,
  route: MessageRoute,
  hyperedge: number,
  edge: number,
  options: LayoutOptions,
): void {
  const { message, from, to, turn } = route;
  const { tail, head, fromCentre, toCentre } = message;
  const start = endPoint(from, turn ?? to.x, tail !== undefined || fromCentre);
  const end = endPoint(to, turn ?? from.x, head !== undefined || toCentre);
  if (fromCentre) addRing(scene, endPoint(from, turn ?? to.x, false), options);
  if (toCentre && to.reach === undefined) addRing(scene, endPoint(to, turn ?? from.x, false), options);
  const points =
    turn === undefined ? [start, end] : [start, { x: turn, y: start.y }, { x: turn, y: end.y }, end];
  const path = pathThrough(points, message.line, hyperedge);
  path.start = tail;
  path.end = head;
  path.edge = edge;
  scene.paths.push(path);
}

function endPoint(
  { x, contact: { y, bars }, reach }: MessageEnd,
  toward: number,
  stopsShort: boolean,
): Point {
  const side = Math.sign(toward - x);
  if (reach !== undefined) return { x: x + side * (reach + 1), y };
  return { x: x + (side > 0 ? bars : 0) + (stopsShort ? side : 0), y };
}

/** The mark of a central connection. */
function addRing(scene: Scene, { x, y }: Point, { ascii, vector }: LayoutOptions): void {
  if (vector) scene.shapes.push(shapeAt(x, y, 1, 1, 'none', 'ring'));
  else scene.texts.push(withRole(textOverLine(x, y, ascii ? 'o' : '○'), 'mark'));
}
