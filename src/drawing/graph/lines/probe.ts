import { ALL_ARMS, type Arms, oppositeArm, VERTICAL } from '../../../grid/strokes.js';
import { axisOf } from '../../read/directions.js';
import { type CellMap, step } from '../../read/glyph-grid.js';
import { isAscii } from '../../read/glyphs.js';
import { type DrawnEnclosure, enclosureAt, type EnclosureMap } from '../enclosures.js';
import type { DrawnPhrase, PhraseMap } from '../text/phrases.js';
import type { Wire } from './wires.js';

/** All that a drawing is made of. */
export interface DrawingParts {
  enclosures: EnclosureMap;
  wires: CellMap<Wire>;
  phrases: PhraseMap;
}

type Landing = Wire | DrawnEnclosure | DrawnPhrase;

/** The blank cells that a line may stop short by. The numbers are empirical, as are those of `MISSES`. */
const GAP = { vertical: 1, horizontal: 5 };
/** The columns by which a vertical line may miss, nearest first. */
const MISSES = [1, -1, 2, -2, 3, -3];
/** How many cells ahead a line is followed, which bounds the work for each arm. */
const LONGEST_PROBE = 40;

/** What a line meets when it leaves a cell: at once, beyond lines and frames that cross it, or after a gap. */
export function probe(wire: Wire, arm: Arms, parts: DrawingParts): Landing | undefined {
  const isTip = (wire.points & arm) !== 0;
  let crossed: Landing | undefined;
  let blanks = 0;
  for (let count = 1; count <= LONGEST_PROBE; count++) {
    const point = step(wire, arm, count);
    const other = parts.wires.get(point);
    const enclosure = enclosureAt(parts.enclosures, point);
    const phrase = parts.phrases.cells.get(point);
    const facesBack = other !== undefined && (other.arms & oppositeArm(arm)) !== 0;
    if (enclosure) {
      const isGroup = enclosure.node.shape === 'group';
      const goesThrough = isGroup && other?.arms === axisOf(arm) && other.glyph !== '+';
      if (facesBack && (!isTip || goesThrough)) return other;
      if (isTip || !isGroup || other) return crossed ?? enclosure;
      crossed ??= enclosure;
    } else if (other) {
      if (facesBack) return other;
      const isAcross = other.arms === (ALL_ARMS ^ axisOf(arm));
      if (isTip || !isAcross || blanks > 0) return crossed ?? (blanks > 0 && !isTip ? undefined : other);
      crossed ??= other;
    } else if (phrase) {
      // Only in ASCII does a line pass under another to reach its label.
      const isUnder = crossed?.kind === 'wire' && isAscii(crossed.glyph);
      return crossed && !isUnder ? crossed : phrase;
    } else if (wire.glyph === '+' || wire.port) {
      return undefined;
    } else if (crossed) {
      return crossed;
    } else if (++blanks > (arm & VERTICAL ? GAP.vertical : GAP.horizontal)) {
      return arm & VERTICAL ? nearMiss(wire, arm, parts) : undefined;
    } else if (arm & VERTICAL && nearMiss(wire, arm, parts)?.kind === 'wire') {
      return nearMiss(wire, arm, parts);
    }
  }
  return crossed;
}

/** What stands in the next row, a little to one side. A line counts only if it is loose there too. */
function nearMiss(wire: Wire, arm: Arms, { wires, enclosures, phrases }: DrawingParts): Landing | undefined {
  const { x, y } = step(wire, arm);
  for (const miss of MISSES) {
    const point = { x: x + miss, y };
    const [other, enclosure] = [wires.get(point), enclosureAt(enclosures, point)];
    const behind = { x: x + miss, y: wire.y };
    const isLoose = !wires.get(behind) && (!enclosureAt(enclosures, behind) || wire.port !== undefined);
    if (other && other.arms & oppositeArm(arm) && isLoose && other.glyph !== '+') return other;
    if (enclosure && enclosure !== enclosures.owners.get(wire) && isLoose) return enclosure;
    if (phrases.cells.get(point)) return phrases.cells.get(point);
  }
  return undefined;
}
