import { type Arms, DOWN, oppositeArm, UP, VERTICAL } from '../../../grid/strokes.js';
import { flattened } from '../../../support/collections.js';
import { type Anchor, isDefinite, lastOf } from '../../read/anchors.js';
import { glyphAt } from '../../read/cells.js';
import { signOf } from '../../read/directions.js';
import { goesOn, isWord, receives } from '../../read/ends.js';
import { rowBeyond } from '../../read/neighbours.js';
import { breaksBetween, isLoose, jointsBetween } from '../tracks/loose-ends.js';
import { StrokeComponents } from './components.js';
import { hasArrows, PASSAGE, showsOpening, standsAtDoor } from './openings.js';

/** The most rows that a door takes. Beyond them, a wall in the same column is another one. */
const WIDEST_DOOR = 4;

/** Whether walls make rooms of any size, some of them open on purpose, and none of them is out of line. */
export function isFloorPlan(strokes: readonly Anchor[][]): boolean {
  const some = (test: (stroke: Anchor, row: readonly Anchor[], at: number) => boolean): boolean =>
    strokes.some((row) => row.some((stroke, at) => test(stroke, row, at)));
  const isDoubled = some((stroke, row, at) => at > 0 && row[at - 1].end === stroke.column);
  if (isDoubled || hasArrows(strokes) || !some(showsOpening)) return false;

  const components = new StrokeComponents(strokes);
  const isStray = (stroke: Anchor): boolean =>
    !components.hasHorizontal(stroke) && !(opensOnDoor(stroke, UP) && opensOnDoor(stroke, DOWN));
  if (some((stroke) => isDefinite(stroke) && isStray(stroke))) return false;
  const hasDoors = some(standsAtDoor);
  // A line that hangs from a box of its own is a connector, and no wall.
  const isOpenWall = (stroke: Anchor, row: readonly Anchor[]): boolean =>
    showsOpening(stroke, row) && [row[0], lastOf(row)].some((end) => components.areConnected(stroke, end));
  const [first] = flattened(strokes);
  const isApart = (stroke: Anchor): boolean =>
    components.hasHorizontal(stroke) && !components.areConnected(stroke, first);
  if (!hasDoors && (!some(isOpenWall) || some(isApart))) return false;

  return strokes.slice(1).every((lower, at) => {
    const upper = strokes[at];
    if (isOverrun(upper, DOWN) || isOverrun(lower, UP) || (!hasDoors && hasSlipped(upper, lower)))
      return false;
    // A wall that ends near the start of another is a separate wall if it has a door, or joins the outline.
    return breaksBetween(upper, lower).every(({ aboves, belows }) => {
      const outer = jointsBetween(upper, lower).find(([{ column }]) => column > lastOf(aboves).column)?.[0];
      const isOwnWall = (end: Anchor, arm: Arms): boolean =>
        opensOnDoor(end, arm) || (outer !== undefined && components.areConnected(end, outer));
      const leavesPassage = (above: Anchor): boolean =>
        belows.every(({ column }) => Math.abs(above.column - column) >= PASSAGE);
      const areUpperApart = aboves.every((end) => leavesPassage(end) && isOwnWall(end, DOWN));
      return areUpperApart && belows.every((end) => isOwnWall(end, UP));
    });
  });
}

/** Whether two rows have as many walls, and end in different columns. */
function hasSlipped(upper: readonly Anchor[], lower: readonly Anchor[]): boolean {
  const leadsOn = (end: Anchor, arm: Arms): boolean =>
    isDefinite(end) ? (end.arms & arm) !== 0 : !isLoose(end, arm) || !goesOn(end, oppositeArm(arm));
  const aboves = upper.filter((end) => leadsOn(end, DOWN));
  const belows = lower.filter((end) => leadsOn(end, UP));
  return aboves.length === belows.length && aboves.at(-1)?.column !== belows.at(-1)?.column;
}

/** Whether the last wall of a row ends in a word that has run over it. */
function isOverrun(row: readonly Anchor[], arm: Arms): boolean {
  const wall = row.at(-1);
  if (!wall || !isDefinite(wall) || !isLoose(wall, arm)) return false;
  const next = rowBeyond(wall, arm);
  return isWord(next, wall.column - 1) && isWord(next, wall.column);
}

/** Whether a wall goes on in its column beyond some blanks. */
function opensOnDoor({ rows, row, column }: Anchor, arm: Arms): boolean {
  const step = signOf(arm);
  let beyond = row + step;
  while (Math.abs(beyond - row) <= WIDEST_DOOR && glyphAt(rows[beyond], column) === ' ') beyond += step;
  return receives(rows[beyond], column, VERTICAL);
}
