import { displayWidth } from '../../../grid/width.js';
import { shapeAt, textAt, textOverLine, withRole } from '../../../scene/parts.js';
import type { Path, Scene, Shape } from '../../../scene/scene.js';
import type { LayoutOptions } from '../../diagram-type.js';
import type { LifelineChange, Message, Note, Section, SequenceStep } from '../model.js';
import type { PlacedText } from './arrange.js';
import { type MessageRoute, drawArrow } from './arrows.js';
import { type PostColumns, centred, widthOf, within } from './columns.js';
import { type PlacedSection, framePaths, frameShapes, keywordOf } from './frames.js';
import type { Lifeline } from './lifeline.js';
import type { LifelineMetrics } from './metrics.js';
import { LOOP_REACH } from './spacing.js';

/** In SVG, the parts of a row by which a text sinks toward its arrow, or into its frame. */
const SINK = { message: 0.42, loop: 0.5, title: 0.55 };

/** Stacks the steps from top to bottom. No two share a row, so it is plain which step a text belongs to. */
export class SequenceBody {
  private readonly routes: MessageRoute[] = [];
  private readonly openFrames: PlacedSection[][] = [];
  private readonly frameLines: Path[] = [];
  /** The messages between two participants, by their rows. */
  private readonly arrows = new Map<number, Message>();

  constructor(
    private readonly scene: Scene,
    private readonly metrics: LifelineMetrics,
    private readonly columns: PostColumns,
    private readonly lifelines: readonly Lifeline[],
    private readonly options: LayoutOptions,
    /** The next free row. */
    public y: number,
  ) {}

  /** `placed` has an entry for each message, note and section. */
  stack(steps: readonly SequenceStep[], placed: readonly PlacedText[]): void {
    let next = 0;
    for (const step of steps) {
      switch (step.type) {
        case 'message':
          if (step.from === step.to) this.loop(step, placed[next++]);
          else this.arrow(step, placed[next++]);
          break;
        case 'note':
          this.note(step, placed[next++]);
          break;
        case 'open':
        case 'divide': {
          const first = this.scene.texts.length;
          this.section(step, placed[next++]);
          for (const text of this.scene.texts.slice(first)) text.role = 'frame-title';
          break;
        }
        case 'close':
          this.closeFrame();
          break;
        default:
          this.change(step.type, this.lifelines[step.participant]);
      }
    }
  }

  /** Adds the lines. In ASCII the later one shows at a crossing: lifelines over frames, arrows over both. */
  finish(lastRow: (participant: number) => number): void {
    const { scene, lifelines, frameLines, routes, options } = this;
    for (const path of frameLines) scene.paths.push(withRole(path, 'frame'));
    for (let index = 0; index < lifelines.length; index++) {
      for (const path of lifelines[index].paths(lastRow(index), index, (y) => this.isCrossed(index, y))) {
        path.guide = true;
        if (options.vector && path.line === 'thick') scene.shapes.push(activation(path));
        else scene.paths.push(path);
      }
    }
    const firstHyperedge = lifelines.length + frameLines.length;
    for (let edge = 0; edge < routes.length; edge++)
      drawArrow(scene, routes[edge], firstHyperedge + edge, edge, options);
  }

  /** Whether a message between others passes a participant's lifeline on this row. */
  private isCrossed(participant: number, y: number): boolean {
    const message = this.arrows.get(y);
    return message !== undefined && (message.from - participant) * (message.to - participant) < 0;
  }

  private change(type: LifelineChange['type'], lifeline: Lifeline): void {
    if (type === 'activate') lifeline.activate(this.y);
    else if (type === 'deactivate') this.y = lifeline.deactivate(this.y);
    else {
      if (this.options.vector) this.scene.shapes.push(shapeAt(lifeline.x, this.y, 1, 1, 'none', 'cross'));
      else
        this.scene.texts.push(
          withRole(textOverLine(lifeline.x, this.y, this.options.ascii ? 'X' : '╳'), 'mark'),
        );
      lifeline.destroy(this.y++);
    }
  }

  private arrow(message: Message, placed: PlacedText): void {
    const sender = this.lifelines[message.from];
    const receiver = this.lifelines[message.to];
    const head = message.creates ? this.metrics.created.get(message.to) : undefined;
    let y = this.y + placed.lines.length;
    let labelRow = this.y;
    let next = y + 1;
    if (head) {
      const { left, right } = placed.text;
      const isBeside = right + 1 < receiver.x - head.left || left - 1 > receiver.x + head.right;
      const top = isBeside ? Math.max(this.y, y - head.nameRow) : y;
      head.place(this.scene, receiver.x, top);
      y = top + head.nameRow;
      next = top + head.height;
      if (isBeside) labelRow = y - placed.lines.length;
      receiver.top = head.bordered ? next - 1 : next++;
    }
    this.write(placed, labelRow, SINK.message);
    // An arrow touches a border, but keeps a cell away from a figure's name.
    const reach = head && (message.from < message.to ? head.left : head.right) + (head.bordered ? 0 : 1);
    const from = { x: sender.x, contact: sender.touch(y), reach: undefined };
    const to = { x: receiver.x, contact: receiver.touch(y), reach };
    this.routes.push({ message, from, to, turn: undefined });
    this.arrows.set(y, message);
    this.y = next;
  }

  private loop(message: Message, placed: PlacedText): void {
    const lifeline = this.lifelines[message.from];
    const { x } = lifeline;
    const isLeft = placed.align === 'end';
    const from = { x, contact: lifeline.touch(this.y), reach: undefined };
    this.write(placed, this.y, placed.lines.length > 1 ? 0 : SINK.loop);
    this.y += Math.max(2, placed.lines.length);
    const turn = isLeft ? x - LOOP_REACH : x + this.metrics.bars(message.from) + LOOP_REACH;
    const to = { x, contact: lifeline.touch(this.y - 1), reach: undefined };
    this.routes.push({ message, from, to, turn });
  }

  private note({ first, last }: Note, { lines, whole }: PlacedText): void {
    const { lifelines, scene, y } = this;
    const height = Math.max(1, lines.length) + 2;
    scene.shapes.push(shapeAt(whole.left, y, widthOf(whole), height, 'note'));
    lines.forEach((text, row) =>
      scene.texts.push(textAt(centred(whole, displayWidth(text)), y + 1 + row, text, 'middle')),
    );
    let index = first;
    while (index > 0 && lifelines[index].x > whole.left) index--;
    for (; index < lifelines.length && lifelines[index].x <= whole.right; index++) {
      lifelines[index].hideBehind({ left: whole.left, right: whole.right, top: y, bottom: y + height - 1 });
    }
    lifelines[first].revive();
    lifelines[last].revive();
    this.y += height;
  }

  private section(section: Section, placed: PlacedText): void {
    if (section.type === 'open') this.openFrames.push([]);
    const { lines, text, align, whole } = placed;
    this.openFrames[this.openFrames.length - 1].push({ lines, text, whole, section, y: this.y });
    if (this.options.vector && section.type === 'open' && lines.length > 0) {
      // The keyword goes in the frame's tab.
      const skipped = keywordOf(lines).length + 1;
      const rest = { left: text.left + skipped, right: text.right };
      this.write({ lines: [lines[0].slice(skipped)], text: rest, align, whole }, this.y, SINK.title);
      this.write({ lines: lines.slice(1), text, align, whole }, this.y + 1, SINK.title);
    } else this.write(placed, this.y, SINK.title);
    this.y += this.options.vector ? lines.length + 1 : Math.max(1, lines.length);
  }

  private closeFrame(): void {
    const sections = this.openFrames.pop() ?? [];
    if (this.options.vector) return frameShapes(this.scene, sections, this.y++);
    const hyperedge = this.lifelines.length + this.frameLines.length;
    for (const path of framePaths(sections, this.y++, hyperedge, this.columns)) this.frameLines.push(path);
  }

  /** A text interrupts the lifelines that it meets, and keeps a blank cell to each side. */
  private write({ lines, text, align }: PlacedText, top: number, sink: number): void {
    const nudge = this.options.vector ? { x: 0, y: sink } : undefined;
    for (let row = 0; row < lines.length; row++) {
      const line = lines[row];
      if (!line) continue;
      const width = displayWidth(line);
      const wanted = align === 'middle' ? centred(text, width) : align === 'start' ? text.left : text.right;
      const x = within(text, wanted, width).left;
      const before = x > 0 ? ' ' : '';
      const after = x + width < this.columns.width ? ' ' : '';
      this.scene.texts.push(textOverLine(x - before.length, top + row, before + line + after, align, nudge));
    }
  }
}

function activation({ points }: Path): Shape {
  const { x, y } = points[0];
  return shapeAt(x, y, 1, points[1].y - y + 1, 'none', 'activation');
}
