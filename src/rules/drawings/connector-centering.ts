import { spanOf } from '../../drawing/read/boxes/boxes.js';
import { alignFor } from '../../drawing/repair/align/align.js';
import type { TrackColumns } from '../../drawing/repair/align/intent.js';
import { apart, type TrackConstraint } from '../../drawing/repair/align/solve.js';
import { type DrawingChange, columnsText, type Fault, layoutStep } from '../../drawing/repair/steps/step.js';
import type { Drawing } from '../../drawing/repair/tracks/read-drawing.js';
import { groupBy } from '../../support/collections.js';
import { defineDrawingRule } from './check.js';

export const connectorCentering = defineDrawingRule({
  name: 'connector-centering',
  summary: 'A connector meets its box in the middle.',
  explanation:
    'The only connector of a border moves to its centre, and the boxes that it joins move onto one axis.',
  before: ['┌───────────┐', '│ Sourdough │', '└─┬─────────┘', '  ▼', '┌─────┐', '│ Tin │', '└─────┘'],
  after: [
    '┌───────────┐',
    '│ Sourdough │',
    '└─────┬─────┘',
    '      ▼',
    '   ┌─────┐',
    '   │ Tin │',
    '   └─────┘',
  ],
  kind: 'style',
  mode: 'normalize',
  order: 6,
  steps: [layoutStep(centreConnectors)],
});

function centreConnectors(drawing: Drawing): DrawingChange | undefined {
  const faults: Fault[] = [];
  const columns: TrackColumns = new Map();
  const constraints: TrackConstraint[] = [];
  const borders = groupBy(drawing.ports, ({ box, side }) => (side === 'top' ? box.topLeft : box.bottomLeft));
  for (const [corner, [{ box, track }, ...others]] of borders) {
    const junctions = corner.bar.slice(1, -1);
    if (others.length > 0 || junctions.some((anchor) => anchor.track !== track)) continue;
    const offset = track[0].column - corner.column;
    // A box of even width has two middle columns.
    const isCentred = Math.abs(2 * offset - spanOf(box)) <= 1;
    const half = isCentred ? offset : spanOf(box) >> 1;
    columns.set(track, Math.min(columns.get(track) ?? Infinity, corner.column + half));
    constraints.push(apart(box.left, track, half), apart(track, box.left, -half));
    if (isCentred) continue;
    const message = `Found a connector ${columnsText(Math.abs(offset - half))} off the centre of its box; expected it centred`;
    faults.push({ row: corner.row, column: track[0].column, message });
  }
  return alignFor(drawing, faults, { columns, constraints });
}
