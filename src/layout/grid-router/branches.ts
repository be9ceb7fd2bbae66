import type { GridPort } from './ports.js';
import { FREE, type RoutingGrid } from './routing-grid.js';

/** A place where a new line may leave `line`, beside its cell at `index`. */
interface GridBranch extends GridPort {
  line: readonly number[];
  index: number;
}

const WAYS = [0, 1, 2, 3];
/** The cells at each end of a line that a branch keeps off: the wall or the marker, and one more. */
const END_CELLS = 2;
/** A branch that goes straight on from a bend is free, as it lines the tees up. Others leave early, and not beside a tee. */
const COSTS = { sideways: 8, perCell: 1, besideTee: 8 };

/** Where a branch can make a tee with one of these lines. A cross would not read as a joint. */
export function branchesOf(
  { cells, steps }: RoutingGrid,
  lines: readonly (readonly number[])[],
): GridBranch[] {
  const freeWays = (cell: number): number[] => WAYS.filter((way) => cells[cell + steps[way]] === FREE);
  const branches = new Map<number, GridBranch>();
  const seen = new Set<number>();
  for (const line of lines) {
    const known = branches.size;
    let hasCrossed = false;
    for (let index = END_CELLS; index < line.length - END_CELLS; index++) {
      if (seen.has(line[index])) continue;
      seen.add(line[index]);
      const ways = freeWays(line[index]);
      hasCrossed ||= ways.length === 0 && branches.size > known;
      if (ways.length < 2) continue;
      const neighbours = [line[index - 1], line[index + 1]];
      const isBesideTee = neighbours.some((cell) => freeWays(cell).length === 1);
      for (const outward of ways) {
        const goesOn = neighbours.includes(line[index] - steps[outward]);
        // Past a crossing, a branch would crowd the frame at the line's other end.
        if (hasCrossed && !goesOn) continue;
        const cost = goesOn
          ? 0
          : COSTS.sideways + COSTS.perCell * index + (isBesideTee ? COSTS.besideTee : 0);
        const cell = line[index] + steps[outward];
        branches.set(4 * cell + outward, { cell, outward, inset: 0, holdsMarker: false, cost, line, index });
      }
    }
  }
  return [...branches.values()];
}
