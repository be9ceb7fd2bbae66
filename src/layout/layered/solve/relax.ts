// What the solver does when network simplex would take too long: longest paths for the hard constraints, and then
// coordinate descent for the soft ones. The result is sound, but not the cheapest.
import { sortBy, zeros } from '../../../support/arrays.js';
import { sumOf } from '../../../support/collections.js';
import { HARD, type Wish } from './network-simplex.js';

const DESCENTS = 6;

export function relax(count: number, wishes: readonly Wish[]): number[] {
  const touching = Array.from({ length: count }, (): Wish[] => []);
  for (const wish of wishes) {
    touching[wish.from].push(wish);
    touching[wish.to].push(wish);
  }
  const sequence = postorder(touching).reverse();
  const positions = zeros(count);
  for (let pass = 0, moved = true; moved; pass++) {
    if (pass > count) throw new Error('The limits on a layout contradict each other');
    moved = false;
    for (const variable of sequence) {
      for (const { from, to, distance, shortCost } of touching[variable]) {
        if (from !== variable || shortCost < HARD || positions[to] >= positions[from] + distance) continue;
        positions[to] = positions[from] + distance;
        moved = true;
      }
    }
  }
  for (let descent = 0; descent < DESCENTS; descent++) {
    for (const variable of sequence.reverse())
      positions[variable] = cheapest(variable, touching[variable], positions);
  }
  return positions;
}

/** Of a depth-first search along the hard constraints. */
function postorder(touching: readonly Wish[][]): number[] {
  const finished: number[] = [];
  const visits = zeros(touching.length);
  for (let root = 0; root < touching.length; root++) {
    const path = visits[root] === 0 ? [root] : [];
    while (path.length > 0) {
      const variable = path[path.length - 1];
      const wish = touching[variable].at(visits[variable]++);
      if (!wish) {
        finished.push(variable);
        path.pop();
      } else if (wish.shortCost === HARD && visits[wish.to] === 0) path.push(wish.to);
    }
  }
  return finished;
}

/** A weighted median: the cost falls until the wishes that pull left outweigh those that pull right. */
function cheapest(variable: number, wishes: Wish[], positions: readonly number[]): number {
  const wanted = ({ from, to, distance }: Wish): number =>
    to === variable ? positions[from] + distance : positions[to] - distance;
  sortBy(wishes, wanted);
  let pull = sumOf(wishes, (wish) => (wish.to === variable ? wish.shortCost : wish.longCost));
  let position = positions[variable];
  for (const wish of wishes) {
    if (pull < 0 || (pull === 0 && wanted(wish) > positions[variable])) break;
    position = wanted(wish);
    pull -= wish.shortCost + wish.longCost;
  }
  return position;
}
