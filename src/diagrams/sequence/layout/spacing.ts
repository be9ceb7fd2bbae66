import type { Label } from '../../syntax/labels/label.js';
import type { Message, Note, Section, SequenceStep } from '../model.js';
import { CLEAR, type TextSlot } from './columns.js';
import { Distances } from './distances.js';
import { MeasuredLabel, type WordBreaks } from './measured-label.js';
import type { LifelineMetrics } from './metrics.js';

/** Cells from a lifeline to the far side of a self message's loop. */
export const LOOP_REACH = 3;
/** Cells from the text of a note, or from the content of a frame, to its wall. */
export const PADDING = 2;
/** Cells from a wall or a lifeline to a frame's title. */
export const TITLE_INSET = 3;
/** Cells between two lifelines, so that an arrow has a shaft as well as its heads. */
const SHORTEST_GAP = 5;

/** A text, and the room that it may take. */
export interface TextSpace {
  readonly label: MeasuredLabel;
  /** Where it belongs. */
  readonly home: TextSlot;
  /** How far it may run past lifelines when its home is too narrow. */
  readonly spill: TextSlot;
  /** For a self message that faces right: its room if it faces left instead. */
  readonly mirrored?: TextSpace;
}

export interface SequenceSpacing {
  /** One for each message, note and section, in their order. */
  readonly texts: readonly TextSpace[];
  /** What must hold however narrow the drawing. */
  readonly distances: Distances;
}

/** The leftmost and rightmost participant that something involves. */
interface Reach {
  first: number;
  last: number;
}

/** The cells that the walls of enclosing frames take: in the gap to each side, and at worst in all. */
interface Walls {
  readonly left: number;
  readonly right: number;
  readonly all: number;
}

/** The last participant's loops face inward, where there is room already. */
export function loopsLeft(participant: number, metrics: LifelineMetrics): boolean {
  return participant > 0 && participant === metrics.count - 1;
}

export function measureSpacing(
  steps: readonly SequenceStep[],
  metrics: LifelineMetrics,
  breaks: WordBreaks,
): SequenceSpacing {
  const measured = (label: Label): MeasuredLabel => new MeasuredLabel(label, breaks);
  const reaches = frameReaches(steps, metrics.count);
  const texts: TextSpace[] = [];
  const distances = new Distances(metrics.count);
  const frames: Reach[] = [];
  let opened = 0;
  /** Keeps the gaps to both sides of a step wide enough for what sticks out of it. */
  const enclose = ({ first, last }: Reach, left: number, right: number): Walls => {
    const walls = { left: 0, right: 0, all: (PADDING + 1) * frames.length };
    for (const frame of frames) {
      if (frame.first === first) walls.left += PADDING;
      if (frame.last === last) walls.right += PADDING;
    }
    distances.require(first - 1, first, metrics.bars(first - 1) + CLEAR + walls.left + left);
    distances.require(last, last + 1, metrics.bars(last) + right + walls.right + CLEAR);
    return walls;
  };

  for (const step of steps) {
    if (step.type === 'message' && step.from === step.to) {
      const left = loopsLeft(step.from, metrics) ? LOOP_REACH : 0;
      texts.push(
        loopSpace(step, measured(numbered(step)), enclose(reachOf(step), left, LOOP_REACH - left), metrics),
      );
    } else if (step.type === 'message') {
      const head = step.creates ? metrics.created.get(step.to) : undefined;
      const left = head?.left ?? 0;
      const right = head?.right ?? 0;
      const rightward = step.from < step.to;
      const walls = enclose(reachOf(step), rightward ? 0 : left, rightward ? right : 0);
      texts.push(
        arrowSpace(
          step,
          measured(numbered(step)),
          walls,
          metrics,
          rightward ? 0 : right,
          rightward ? left : 0,
        ),
      );
      const near = rightward ? step.to - 1 : step.to;
      if (head) distances.require(near, near + 1, metrics.bars(near) + right + SHORTEST_GAP);
    } else if (step.type === 'note') {
      const left = step.side === 'right' ? 0 : PADDING;
      const right = step.side === 'left' ? 0 : PADDING;
      texts.push(noteSpace(step, measured(step.label), enclose(reachOf(step), left, right), metrics));
    } else if (step.type === 'open' || step.type === 'divide') {
      if (step.type === 'open') frames.push(reaches[opened++]);
      const frame = frames[frames.length - 1];
      texts.push(titleSpace(measured(title(step)), frame, enclose(frame, 0, 0), metrics));
    } else if (step.type === 'close') frames.pop();
  }
  for (let post = 0; post + 1 < metrics.count; post++)
    distances.require(post, post + 1, metrics.bars(post) + SHORTEST_GAP);
  for (const { label, spill } of texts) distances.requireUnbroken(spill, label);
  return { texts, distances };
}

function reachOf(step: Message | Note): Reach {
  if (step.type === 'note') return { first: step.first, last: step.last };
  return { first: Math.min(step.from, step.to), last: Math.max(step.from, step.to) };
}

/** In the order in which they open. A frame with nothing inside stands at the first participant. */
function frameReaches(steps: readonly SequenceStep[], lifelines: number): Reach[] {
  const reaches: Reach[] = [];
  const open: Reach[] = [];
  for (const step of steps) {
    if (step.type === 'open') {
      const frame = { first: lifelines, last: 0 };
      reaches.push(frame);
      open.push(frame);
    } else if (open.length === 0) continue;
    else if (step.type === 'message' || step.type === 'note') include(open[open.length - 1], reachOf(step));
    else if (step.type === 'close') {
      const frame = open[open.length - 1];
      frame.first = Math.min(frame.first, frame.last);
      open.pop();
      if (open.length > 0) include(open[open.length - 1], frame);
    }
  }
  return reaches;
}

function include(frame: Reach, { first, last }: Reach): void {
  frame.first = Math.min(frame.first, first);
  frame.last = Math.max(frame.last, last);
}

/** From edge to edge, inside the frames. */
function wholeWidth(walls: Walls, metrics: LifelineMetrics, padding = 0): TextSlot {
  const margin = CLEAR + walls.all + padding;
  return { from: -1, to: metrics.count, before: margin, after: margin };
}

/** Between the lifelines on both sides of these participants, inside the frames. */
function around({ first, last }: Reach, walls: Walls, metrics: LifelineMetrics, padding = 0): TextSlot {
  const before = metrics.bars(first - 1) + CLEAR + walls.left + padding;
  return { from: first - 1, to: last + 1, before, after: CLEAR + walls.right + padding };
}

/** The part of a space that lies `cells` or more to one side of a lifeline. */
function beside(
  { label, home, spill }: TextSpace,
  side: 'left' | 'right',
  post: number,
  cells: number,
): TextSpace {
  const bounded = ({ from, to, before, after }: TextSlot): TextSlot =>
    side === 'left' ? { from, to: post, before, after: cells } : { from: post, to, before: cells, after };
  return { label, home: bounded(home), spill: bounded(spill) };
}

function numbered({ number, label }: Message): Label {
  if (number === undefined) return label;
  return label.length > 0 ? [`${number}. ${label[0]}`, ...label.slice(1)] : [`${number}.`];
}

function arrowSpace(
  message: Message,
  label: MeasuredLabel,
  walls: Walls,
  metrics: LifelineMetrics,
  headBefore: number,
  headAfter: number,
): TextSpace {
  const { first, last } = reachOf(message);
  const before = Math.max(metrics.bars(first), headBefore) + CLEAR;
  const home = { from: first, to: last, before, after: headAfter + CLEAR };
  return { label, home, spill: wholeWidth(walls, metrics) };
}

function loopSpace(
  message: Message,
  label: MeasuredLabel,
  walls: Walls,
  metrics: LifelineMetrics,
): TextSpace {
  const space = {
    label,
    home: around(reachOf(message), walls, metrics),
    spill: wholeWidth(walls, metrics),
  };
  const { from } = message;
  const mirrored = beside(space, 'left', from, LOOP_REACH + CLEAR);
  if (loopsLeft(from, metrics)) return mirrored;
  const { home, spill } = beside(space, 'right', from, metrics.bars(from) + LOOP_REACH + CLEAR);
  return { label, home, spill, mirrored: metrics.mayMirrorLoops ? mirrored : undefined };
}

function noteSpace(note: Note, label: MeasuredLabel, walls: Walls, metrics: LifelineMetrics): TextSpace {
  const space = {
    label,
    home: around(reachOf(note), walls, metrics, PADDING),
    spill: wholeWidth(walls, metrics, PADDING),
  };
  const bars = note.side === 'right' ? metrics.bars(note.first) : 0;
  return note.side === 'over' ? space : beside(space, note.side, note.first, bars + CLEAR + PADDING);
}

function title({ keyword, label }: Section): Label {
  if (keyword === 'rect') return [];
  const word = keyword === 'par_over' ? 'par' : keyword;
  const text = label.join('\n');
  if (!text) return [word];
  const whole = `${word} ${text.startsWith('[') && text.endsWith(']') ? text : `[${text}]`}`;
  return whole.includes('\n') ? whole.split('\n') : [whole];
}

/** A title starts after its frame's first lifeline, unless that is the drawing's last. */
function titleSpace(label: MeasuredLabel, frame: Reach, walls: Walls, metrics: LifelineMetrics): TextSpace {
  const padding = TITLE_INSET - PADDING;
  const room = around(frame, walls, metrics, padding);
  const afterFirst = {
    from: frame.first,
    to: room.to,
    before: metrics.bars(frame.first) + TITLE_INSET,
    after: room.after,
  };
  return {
    label,
    home: loopsLeft(frame.first, metrics) ? room : afterFirst,
    spill: wholeWidth(walls, metrics, padding),
  };
}
