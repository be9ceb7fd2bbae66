// A system of difference constraints, `column ≥ other column + distance`, solved by relaxing all of them until none
// is broken, as the Bellman-Ford algorithm does. A few constraints are other functions of the columns.
import { flatMapped, groupBy } from '../../../support/collections.js';
import type { Track } from '../../read/anchors.js';
import type { TrackColumns } from './intent.js';

/** The least column of a track, given where the others are now. */
export interface TrackConstraint {
  track: Track;
  least: (columnOf: (track: Track) => number) => number;
}

/** Constraints that still move a track after this many sweeps are taken to form a cycle that cannot be met. */
const MOST_SWEEPS = 40;

export function apart(left: Track, track: Track, distance: number): TrackConstraint {
  return { track, least: (columnOf) => columnOf(left) + distance };
}

/** Moves tracks to the right of `start`, no further than the constraints demand. Undefined if they conflict. */
export function solve(
  start: TrackColumns,
  constraints: readonly TrackConstraint[],
): TrackColumns | undefined {
  const columns = new Map(start);
  const columnOf = (track: Track): number => columns.get(track) ?? 0;
  const byTrack = groupBy(constraints, ({ track }) => track);
  const ordered = flatMapped([...start.keys()], (track) => byTrack.get(track) ?? []);
  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    let isSettled = true;
    for (const { track, least } of ordered) {
      const column = least(columnOf);
      if (column <= columnOf(track)) continue;
      columns.set(track, column);
      isSettled = false;
    }
    if (isSettled) return columns;
  }
  return undefined;
}

/** Constraints that give the tracks of a group one column, or one distance from their origins. */
export function alike<Member>(
  members: readonly Member[],
  trackOf: (member: Member) => Track,
  originOf?: (member: Member) => Track,
): TrackConstraint[] {
  const like = (model: Member, member: Member): TrackConstraint => ({
    track: trackOf(member),
    least: (columnOf) =>
      columnOf(trackOf(model)) + (originOf ? columnOf(originOf(member)) - columnOf(originOf(model)) : 0),
  });
  return flatMapped(members.slice(1), (member) => [like(members[0], member), like(member, members[0])]);
}
