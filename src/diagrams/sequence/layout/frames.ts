import { displayWidth } from '../../../grid/width.js';
import { pathThrough, shapeAt, textAt } from '../../../scene/parts.js';
import type { Path, Point, Scene } from '../../../scene/scene.js';
import type { Section } from '../model.js';
import type { PlacedText } from './arrange.js';
import type { PostColumns } from './columns.js';

export interface PlacedSection extends Omit<PlacedText, 'align'> {
  readonly section: Section;
  readonly y: number;
}

/**
 * The lines of a frame, which leave a gap for each title. They are paths, because a title may have to cover a
 * lifeline, and text cannot cover a crossing.
 *
 *     ╔═╪═ alt [found] ═╪═╗
 *     ╟┄┼┄ else ┄┄┄┄┄┄┄┄┼┄╢
 *     ╚═╪═══════════════╪═╝
 */
export function framePaths(
  sections: readonly PlacedSection[],
  bottom: number,
  hyperedge: number,
  columns: PostColumns,
): Path[] {
  const first = sections[0];
  const { left, right } = first.whole;
  const style = { stroke: first.section.colour };
  const { before, after } = titleGap(first);
  // The border crosses a lifeline that follows the title, and does not start from it.
  if (first.lines.length > 0 && columns.isLifeline(after.x)) after.x--;
  const border = [
    after,
    { x: right, y: first.y },
    { x: right, y: bottom },
    { x: left, y: bottom },
    { x: left, y: first.y },
    before,
  ];
  const line = first.section.keyword === 'rect' ? 'solid' : 'double';
  const paths = [pathThrough(border, line, hyperedge, style)];
  for (const other of sections.slice(1)) {
    const { before, after } = titleGap(other);
    // A dotted line that started on a lifeline would read as a reply.
    if (columns.isLifeline(after.x) && after.x + 1 < right) after.x++;
    paths.push(
      pathThrough([{ x: left, y: other.y }, before], 'dotted', hyperedge),
      pathThrough([after, { x: right, y: other.y }], 'dotted', hyperedge),
    );
  }
  return paths;
}

/** For SVG: a real frame, with its keyword in a tab at the corner. */
export function frameShapes(scene: Scene, sections: readonly PlacedSection[], bottom: number): void {
  const { whole, y, lines, section } = sections[0];
  const x = whole.left;
  const form = section.keyword === 'rect' ? 'highlight' : 'fragment';
  const frame = shapeAt(x, y, whole.right - x + 1, bottom - y + 1, 'frame', form);
  frame.dividers = sections.slice(1).map((other) => ({ y: other.y, line: 'dotted' }));
  frame.style = { stroke: section.colour };
  scene.shapes.push(frame);
  if (lines.length === 0) return;
  const keyword = keywordOf(lines);
  scene.shapes.push(shapeAt(x, y, keyword.length + 3, 2, 'rectangle', 'tab'));
  scene.texts.push(textAt(x + 1, y, keyword, 'middle', { bold: true }));
}

/** The first word of a title. */
export function keywordOf(title: readonly string[]): string {
  const space = title[0].indexOf(' ');
  return space < 0 ? title[0] : title[0].slice(0, space);
}

/** The last cell of the line before a title, and the first after it. */
function titleGap({ lines, text, whole, y }: PlacedSection): { before: Point; after: Point } {
  if (lines.length === 0) return { before: { x: whole.left + 1, y }, after: { x: whole.left + 1, y } };
  return { before: { x: text.left - 2, y }, after: { x: text.left + displayWidth(lines[0]) + 1, y } };
}
