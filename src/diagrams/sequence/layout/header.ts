import { displayWidth } from '../../../grid/width.js';
import { shapeAt, textOverLine, withRole } from '../../../scene/parts.js';
import type { Scene } from '../../../scene/scene.js';
import type { LayoutOptions } from '../../diagram-type.js';
import type { Participant, ParticipantGroup } from '../model.js';
import { CLEAR, type PostColumns, type Extent, union, widthOf } from './columns.js';
import type { Distances } from './distances.js';
import type { Head } from './heads.js';
import { MeasuredLabel, type WordBreaks } from './measured-label.js';
import type { LifelineMetrics } from './metrics.js';
import { PADDING, TITLE_INSET } from './spacing.js';

interface HeaderStyle {
  /** The width that names wrap to. */
  readonly wrap: number;
  /** These heads stand a tier higher, so that their neighbours can move in under them. */
  readonly raised?: 'even' | 'odd';
  readonly breaks?: WordBreaks;
}

/** Neighbours that share a `box`. */
interface GroupBox {
  readonly group: ParticipantGroup;
  readonly label: MeasuredLabel;
  readonly first: number;
  last: number;
}

/** Titles of boxes wrap to this, rather than push their participants further apart. */
const GROUP_TITLE_WRAP = 24;
/** A head is kept clear of this many after it: when heads are staggered, the next on its tier is not the next. */
const NEIGHBOURS = 3;

/** The row of heads at the top, and the boxes round them. */
export class Header {
  readonly staggered: boolean;
  /** Without the boxes. */
  readonly height: number;
  private readonly lowerHeight: number;
  private readonly boxes: GroupBox[] = [];

  constructor(
    private readonly participants: readonly Participant[],
    readonly heads: readonly Head[],
    private readonly metrics: LifelineMetrics,
    private readonly style: HeaderStyle,
    private readonly options: LayoutOptions,
  ) {
    this.staggered = style.raised !== undefined;
    let lowerHeight = 0;
    let raisedHeight = 0;
    for (let index = 0; index < participants.length; index++) {
      if (this.isRaised(index)) raisedHeight = Math.max(raisedHeight, heads[index].height);
      else if (!metrics.created.has(index)) lowerHeight = Math.max(lowerHeight, heads[index].height);
      const { group } = participants[index];
      if (!group) continue;
      if (index > 0 && participants[index - 1].group === group)
        this.boxes[this.boxes.length - 1].last = index;
      else
        this.boxes.push({
          group,
          label: new MeasuredLabel(group.label, style.breaks),
          first: index,
          last: index,
        });
    }
    this.lowerHeight = lowerHeight;
    this.height = lowerHeight + raisedHeight;
  }

  /** Keeps the heads, and the boxes round them, apart and inside the drawing. */
  addDistances(distances: Distances): void {
    const { heads, metrics, participants } = this;
    const wall = (index: number): number => (participants[index].group ? PADDING : 0);
    for (let from = 0; from < heads.length; from++) {
      const { left, right, bordered } = heads[from];
      distances.require(-1, from, CLEAR + wall(from) + left);
      distances.require(from, metrics.count, Math.max(right, metrics.bars(from)) + wall(from) + CLEAR);
      for (let to = from + 1; to < Math.min(heads.length, from + 1 + NEIGHBOURS); to++) {
        const walls = participants[from].group === participants[to].group ? 0 : wall(from) + wall(to);
        // Names with no border between them need more space than boxes.
        const isTight = this.style.wrap < Infinity && (bordered || heads[to].bordered);
        const space = isTight ? CLEAR : CLEAR + 1;
        const overlap = walls === 0 && this.isRaised(from) !== this.isRaised(to);
        const reach = overlap && this.isRaised(from) ? 0 : right;
        const back = overlap && this.isRaised(to) ? 0 : heads[to].left;
        distances.require(from, to, Math.max(reach, metrics.bars(from)) + walls + space + back);
      }
    }
    for (const { label, first, last } of this.boxes) {
      const cells = this.titleRoom(label) + 2 * TITLE_INSET - heads[first].left - PADDING + CLEAR - 1;
      // The box may grow to the right, up to whatever comes next.
      for (let to = last + 1; to <= Math.min(metrics.count, last + 2); to++) {
        distances.require(first, to, cells + (to < metrics.count ? wall(to) + heads[to].left : 0));
      }
    }
  }

  /** Draws it above row 0. Gives the first row of the body, and the row where each lifeline starts. */
  place(scene: Scene, columns: PostColumns): { body: number; starts: number[] } {
    const starts = this.heads.map((head, index) => {
      const bottom = this.isRaised(index) ? -this.lowerHeight : 0;
      if (!this.metrics.created.has(index)) head.place(scene, columns.x(index), bottom - head.height);
      return head.bordered ? bottom - 1 : bottom;
    });
    for (const box of this.boxes) this.placeGroupBox(scene, columns, box);
    // Row 0 is the bottom of the boxes. A figure's name, too, needs a row between it and the first label.
    const hasFigure = this.heads.some(({ bordered }) => !bordered);
    return { body: this.boxes.length > 0 || hasFigure ? 1 : 0, starts };
  }

  private isRaised(index: number): boolean {
    return this.style.raised === (index % 2 === 0 ? 'even' : 'odd') && !this.metrics.created.has(index);
  }

  private titleRoom({ unbreakable, natural }: MeasuredLabel): number {
    return Math.max(unbreakable, Math.min(natural, this.style.wrap, GROUP_TITLE_WRAP));
  }

  private placeGroupBox(scene: Scene, columns: PostColumns, { group, label, first, last }: GroupBox): void {
    const extentOf = (index: number): Extent => ({
      left: columns.x(index) - this.heads[index].left,
      right: columns.x(index) + this.heads[index].right,
    });
    let inner = extentOf(first);
    for (let index = first + 1; index <= last; index++) inner = union(inner, extentOf(index));
    const room = Math.max(this.titleRoom(label), widthOf(inner) + 2 * PADDING - 2 * TITLE_INSET);
    const lines = label.wrap(room);
    const x = inner.left - PADDING;
    const y = -this.height - Math.max(1, lines.length);
    let width = widthOf(inner) + 2 * PADDING;
    lines.forEach((line, row) => {
      width = Math.max(width, displayWidth(line) + 2 * TITLE_INSET);
      scene.texts.push(withRole(textOverLine(x + TITLE_INSET - 1, y + row, ` ${line} `), 'frame-title'));
    });
    const top = this.options.vector && lines.length > 0 ? y - 1 : y;
    const box = shapeAt(x, top, width, 1 - top, 'frame', 'highlight');
    box.style = { stroke: group.colour };
    scene.shapes.push(box);
  }
}
