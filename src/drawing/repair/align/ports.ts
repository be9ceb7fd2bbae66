import { flattened, groupBy } from '../../../support/collections.js';
import { lastOf, type Track } from '../../read/anchors.js';
import type { BoxPort } from '../../read/boxes/boxes.js';
import type { Drawing } from '../tracks/read-drawing.js';
import type { TrackColumns } from './intent.js';
import { apart, type TrackConstraint } from './solve.js';

/** A connector may shift along a border by this share of its length, so that a wide box can grow without moving it. */
const TOLERATED_SHIFT = 1 / 12;

/**
 * Connectors follow their boxes, and a box follows its only connector. `grown` has the boxes at their
 * final widths. Returns ever weaker sets of constraints, as they may conflict.
 */
export function portConstraints(
  ports: readonly BoxPort[],
  intended: TrackColumns,
  grown: TrackColumns,
): TrackConstraint[][] {
  const at = (track: Track): number => intended.get(track) ?? 0;
  const span = ({ box }: BoxPort): number => (grown.get(box.right) ?? 0) - (grown.get(box.left) ?? 0);
  const offset = (port: BoxPort): number => {
    const meant = at(port.track) - at(port.box.left);
    const meantSpan = at(port.box.right) - at(port.box.left);
    const isCentred = Math.abs(meantSpan / 2 - meant) <= 1;
    return isCentred ? meant + ((span(port) - meantSpan) >> 1) : meant;
  };
  const slip = (port: BoxPort): number => Math.floor(span(port) * TOLERATED_SHIFT);

  // Between two boxes that move by different amounts, a connector goes at least as far as the one that moves less.
  const loosely = [...groupBy(ports, ({ track }) => track)].map(([track, ends]): TrackConstraint => ({
    track,
    least: (columnOf) => Math.min(...ends.map((port) => columnOf(port.box.left) + offset(port))),
  }));
  const closely = ports.map((port) => apart(port.box.left, port.track, offset(port) - slip(port)));
  const borders = groupBy(ports, ({ box, side }) => (side === 'top' ? box.topLeft : box.bottomLeft));
  const pulling = [...borders.values()]
    .filter((border) => border.length === 1)
    .flatMap(([port]) => [
      apart(port.track, port.box.left, -offset(port) - slip(port)),
      apart(port.box.left, port.box.right, span(port)),
    ]);
  return [[...loosely, ...closely, ...pulling], [...loosely, ...closely], loosely];
}

//     │
//  ┌──┴──┐   A symmetric fan stays symmetric: its legs move with its stem.
export function fanConstraints({ anchors, walls }: Drawing, intended: TrackColumns): TrackConstraint[] {
  const at = (track: Track): number => intended.get(track) ?? 0;
  const onFans = flattened(anchors).filter(({ bar }) => bar.length > 2 && !walls.has(bar[0].track));
  return onFans.flatMap(({ bar, track: stem }) => {
    const [left, right] = [bar[0].track, lastOf(bar).track];
    const skew = at(left) + at(right) - 2 * at(stem);
    const isFan = intended.has(left) && intended.has(right);
    if (!isFan || Math.abs(skew) > 1) return [];
    const legs = bar.map(({ track }) => track).filter((track) => track !== stem && intended.has(track));
    const even: TrackConstraint[] = [
      { track: left, least: (columnOf) => columnOf(stem) - ((columnOf(right) - columnOf(left) + 1) >> 1) },
      { track: stem, least: (columnOf) => (columnOf(left) + columnOf(right)) >> 1 },
    ];
    return even.concat(legs.slice(1).map((leg, index) => apart(legs[index], leg, at(leg) - at(legs[index]))));
  });
}
