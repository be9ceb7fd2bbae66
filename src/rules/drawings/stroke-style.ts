import { cellArms } from '../../drawing/read/arms.js';
import { glyphAt } from '../../drawing/read/cells.js';
import { forRepair, isAscii, isHorizontal } from '../../drawing/read/glyphs.js';
import {
  applyPatches,
  type DrawingChange,
  type Patch,
  type StepOptions,
} from '../../drawing/repair/steps/step.js';
import type { Drawing } from '../../drawing/repair/tracks/read-drawing.js';
import { sameWords } from '../../drawing/repair/verify.js';
import { strokeGlyph } from '../../grid/strokes.js';
import { defineDrawingRule } from './check.js';

const ASCII_HEADS = new Map([...'▼v▲^▶>►>◀<◄<'.matchAll(/(.)(.)/g)].map(([, head, ascii]) => [head, ascii]));

export const strokeStyle = defineDrawingRule({
  name: 'stroke-style',
  summary: 'A drawing uses the chosen strokes.',
  explanation:
    'Converts the strokes of each drawing that has a box, here with `--style rounded`. Dashed lines stay ' +
    'dashed, except in ASCII.',
  before: ['+-------+', '| Crust +--> crumb', '+-------+'],
  after: ['╭───────╮', '│ Crust ├──> crumb', '╰───────╯'],
  kind: 'style',
  mode: 'style',
  order: 2,
  steps: [{ apply: convertStrokes, keeps: sameWords, restyles: true }],
});

function convertStrokes(drawing: Drawing, { style, ambiguousWidth }: StepOptions): DrawingChange | undefined {
  if (style === undefined || drawing.boxes.length === 0) return undefined;
  const patches: Patch[] = [];
  cellArms(drawing).forEach((arms, index) => {
    const row = drawing.rows[index];
    const joined = new Set(
      drawing.anchors[index].filter(({ track }) => track.length > 1).map(({ column }) => column),
    );
    row.cells.forEach((glyph, column) => {
      const end = column + (row.cells[column + 1] === '' ? 2 : 1);
      const isOnLine = joined.has(column) || [column - 1, end].some((at) => isHorizontal(glyphAt(row, at)));
      let text = style === 'ascii' && isOnLine ? ASCII_HEADS.get(glyph) : undefined;
      // A dashed line means something else than a solid one, so it stays wherever Unicode is allowed.
      if (arms[column] && (style === 'ascii' ? !isAscii(glyph) : forRepair(glyph).weight !== 'dashed'))
        text = strokeGlyph(arms[column], style);
      if (text === undefined || text === glyph) return;
      const message = `Found "${glyph}"; expected "${text}", in the ${style} style`;
      // A wide stroke gives way to two narrow ones, so that borders keep their length.
      const isHalved = ambiguousWidth === 2 && text === '-';
      patches.push({ row: index, column, end, text: isHalved ? '--' : text, message });
    });
  });
  const change = applyPatches(drawing.rows, patches);
  return change && { ...change, faults: patches.filter(({ row }, at) => row !== patches[at - 1]?.row) };
}
