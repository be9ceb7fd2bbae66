import type { Message, Note, SequenceStep } from '../model.js';
import { CLEAR, type PostColumns, type Extent, centred, union, widthOf, within } from './columns.js';
import type { LifelineMetrics } from './metrics.js';
import { type TextRoom, findRoom } from './room.js';
import { LOOP_REACH, type TextSpace, PADDING, TITLE_INSET, loopsLeft } from './spacing.js';

type Alignment = 'start' | 'middle' | 'end';

/** In rows. A self message faces the same way as the others, unless the other way saves more than this. */
const MIRROR_COST = 2;

/** A step's text after wrapping, and its columns. */
export interface PlacedText {
  readonly lines: readonly string[];
  readonly text: Extent;
  /** Where each line lies within `text`. A self message whose lines end alike faces left. */
  readonly align: Alignment;
  /** All of it: with its arrow, or from wall to wall. */
  readonly whole: Extent;
}

interface OpenFrame {
  /** The indexes of its sections' texts. */
  readonly sections: number[];
  content: Extent | undefined;
}

/**
 * Settles the columns of each message, note and section, in the order of `spaces`. A frame takes its width from
 * what it holds.
 */
export function arrange(
  steps: readonly SequenceStep[],
  spaces: readonly TextSpace[],
  metrics: LifelineMetrics,
  columns: PostColumns,
): PlacedText[] {
  const arranger = new Arranger(metrics, columns);
  const placed = new Array<PlacedText>(spaces.length);
  const frames: OpenFrame[] = [];
  let next = 0;
  for (const step of steps) {
    if (step.type === 'message' || step.type === 'note') {
      const space = spaces[next];
      placed[next] = step.type === 'note' ? arranger.note(step, space) : arranger.message(step, space);
      include(frames, placed[next++].whole);
    } else if (step.type === 'open') frames.push({ sections: [next++], content: undefined });
    else if (step.type === 'divide') frames[frames.length - 1].sections.push(next++);
    else if (step.type === 'close') {
      const { sections, content } = frames[frames.length - 1];
      frames.pop();
      const titles = arranger.frame(
        sections.map((section) => spaces[section]),
        content,
      );
      sections.forEach((section, index) => (placed[section] = titles[index]));
      include(frames, titles[0].whole);
    }
  }
  return placed;
}

function include(frames: readonly OpenFrame[], extent: Extent): void {
  const frame = frames.at(-1);
  if (frame) frame.content = frame.content ? union(frame.content, extent) : extent;
}

function padded({ left, right }: Extent, cells: number): Extent {
  return { left: left - cells, right: right + cells };
}

class Arranger {
  constructor(
    private readonly metrics: LifelineMetrics,
    private readonly columns: PostColumns,
  ) {}

  message(message: Message, space: TextSpace): PlacedText {
    const { from, to } = message;
    if (from === to) return this.loop(from, space);
    const { lines, width, home, bounds } = findRoom(space, this.columns, 'message');
    let ends = this.lifelines(Math.min(from, to), Math.max(from, to));
    const text = within(bounds, this.overArrow(message, home, width), width);
    const head = message.creates ? this.metrics.created.get(to) : undefined;
    const x = this.columns.x(to);
    if (head) ends = union(ends, { left: x - head.left, right: x + head.right });
    // Each line of a text that is wider than its arrow must still stand over the arrow.
    const [pastLeft, pastRight] = [text.left < home.left, text.right > home.right];
    const align = pastLeft === pastRight ? 'middle' : pastLeft ? 'end' : 'start';
    const overArrow = pastLeft && pastRight ? within(bounds, centred(home, width), width) : text;
    return { lines, text: overArrow, align, whole: width > 0 ? union(ends, overArrow) : ends };
  }

  private loop(participant: number, space: TextSpace): PlacedText {
    const usual = findRoom(space, this.columns, 'loop');
    const mirrored = this.betterMirrored(space, usual);
    const { lines, width, home, bounds } = mirrored ?? usual;
    const facesLeft = mirrored !== undefined || loopsLeft(participant, this.metrics);
    const { left, right } = this.lifelines(participant, participant);
    const ends = facesLeft ? { left: left - LOOP_REACH, right } : { left, right: right + LOOP_REACH };
    const text = within(bounds, facesLeft ? home.right - width + 1 : home.left, width);
    return { lines, text, align: facesLeft ? 'end' : 'start', whole: width > 0 ? union(ends, text) : ends };
  }

  private betterMirrored({ mirrored, label }: TextSpace, usual: TextRoom): TextRoom | undefined {
    if (!mirrored || usual.cost <= MIRROR_COST || widthOf(this.columns.extent(mirrored.spill)) < label.least)
      return undefined;
    const room = findRoom(mirrored, this.columns, 'loop');
    return room.cost + MIRROR_COST < usual.cost ? room : undefined;
  }

  note({ side, first, last }: Note, space: TextSpace): PlacedText {
    const { lines, width, home, bounds } = findRoom(space, this.columns, 'note');
    const own = this.lifelines(first, last);
    const start =
      side === 'over' ? centred(own, width) : side === 'left' ? home.right - width + 1 : home.left;
    const text = within(bounds, start, width);
    const inner = side === 'over' ? union(text, own) : text;

    return { lines, text: inner, align: 'middle', whole: this.offLifelines(padded(inner, PADDING)) };
  }

  frame(titles: readonly TextSpace[], content: Extent | undefined): PlacedText[] {
    let whole = padded(content ?? this.lifelines(0, 0), PADDING);
    const placed = titles.map((space) => {
      const { lines, width, home, bounds } = findRoom(
        space,
        this.columns,
        'title',
        padded(whole, -TITLE_INSET),
      );
      const text = within(bounds, Math.max(home.left, whole.left + TITLE_INSET), width);
      if (width > 0) whole = union(whole, padded(text, TITLE_INSET));
      return { lines, text };
    });
    whole = this.offLifelines(whole);
    return placed.map(({ lines, text }) => ({ lines, text, align: 'start', whole }));
  }

  private lifelines(first: number, last: number): Extent {
    return { left: this.columns.x(first), right: this.columns.x(last) + this.metrics.bars(last) };
  }

  /** Where a label starts: over as few gaps as hold it, and as near to the sender as that allows. */
  private overArrow({ from, to }: Message, home: Extent, width: number): number {
    const step = Math.sign(to - from);
    const gaps = Math.abs(to - from);
    for (let count = 1; count <= gaps && width <= widthOf(home); count++) {
      for (let skipped = 0; skipped + count <= gaps; skipped++) {
        const near = from + step * skipped;
        const first = Math.min(near, near + step * count);
        const left = Math.max(home.left, this.columns.x(first) + this.metrics.bars(first) + CLEAR);
        const right = Math.min(home.right, this.columns.x(first + count) - CLEAR);
        if (right - left + 1 >= width) return centred({ left, right }, width);
      }
    }
    return home.left;
  }

  /** No wall may stand on a lifeline or its bars. */
  private offLifelines({ left, right }: Extent): Extent {
    while (this.isTaken(left)) left--;
    while (this.isTaken(right)) right++;
    return { left, right };
  }

  private isTaken(x: number): boolean {
    const post = this.columns.postAt(x);
    return post >= 0 && x <= this.columns.x(post) + this.metrics.bars(post);
  }
}
