import { type GridPort } from '../../grid-router/ports.js';
import { FREE, TAKEN } from '../../grid-router/routing-grid.js';
import { type Prices } from '../../grid-router/search.js';
import { mayShareLine } from '../normalise/hyperedges.js';
import { type Wire, type WireEnd, isPinned } from '../plan/plan.js';
import type { Board } from './board.js';
import { armsAt, isCorner } from './junctions.js';
import { fromEnd, headingOf, stemCosts } from './prices.js';

/** A place where a wire can branch off another's line, which it shares from their common end up to `index`. */
export interface Fork extends GridPort {
  stem: { wire: Wire; cells: readonly number[]; index: number };
}

/** Where the wire can branch off the fans, and the single lines, that have this end in common with it. */
export function forksAt(board: Board, wire: Wire, hub: WireEnd, prices: Prices): Fork[] {
  const { grid } = board;
  const far = hub === 'from' ? 'to' : 'from';
  const forks: Fork[] = [];
  // Only the shape of a fan tells which end is its hub, unless it has arrowheads.
  if (!wire.edge.start && !wire.edge.end) return forks;
  for (const net of board.nets.values()) {
    if (net.length === 0 || !net.every((other) => other[hub] === wire[hub] && other[far] !== wire[far]))
      continue;
    if (!mayShareLine(wire.edge, net[0].edge) || net.some(isPinned)) continue;
    const seen = new Set<number>();
    for (const other of net) {
      const cells = fromEnd(board.cellsOf(other), hub);
      // What lies past a label belongs to that edge alone.
      const last = (other.label ? cells.indexOf(grid.cellAt(other.label)) : cells.length) - 2;
      const costs = stemCosts(grid, net, cells, last, prices);
      for (let index = 1; index <= last; index++) {
        const cell = cells[index];
        if (seen.has(cell)) continue;
        seen.add(cell);
        // Only a plain line or a corner can become a tee.
        if (grid.cells[cell] === TAKEN && !isCorner(armsAt(net, grid.pointOf(cell)))) continue;
        const heading = headingOf(grid, cells, index);
        for (let outward = 0; outward < 4; outward++) {
          const next = cell + grid.steps[outward];
          if (next === cells[index - 1] || next === cells[index + 1]) continue;
          const cost = costs[index] + (outward === heading ? 0 : prices.bend);
          forks.push({
            cell: next,
            outward,
            inset: 0,
            holdsMarker: false,
            cost,
            stem: { wire: other, cells, index },
          });
        }
      }
    }
  }
  return forks;
}

/** The branch crosses its own hyperedge, or crosses anything where that may not. */
export function misleads(board: Board, hyperedge: number, cells: readonly number[]): boolean {
  const { grid } = board;
  return cells.some(
    (cell) =>
      grid.cells[cell] !== FREE &&
      grid.walls[cell] === 0 &&
      (!board.mayCross(hyperedge) || armsAt(board.nets.get(hyperedge) ?? [], grid.pointOf(cell)) !== 0),
  );
}
