import { cached } from '../../support/collections.js';
import {
  type Arrow,
  PARTICIPANT_KINDS,
  type Participant,
  type ParticipantGroup,
  type Sequence,
  type SequenceStep,
} from '../sequence/model.js';
import { type Label, labelLines } from '../syntax/labels/label.js';
import type { Source } from '../syntax/source.js';
import { checkCount } from '../syntax/values.js';

const MAX_PARTICIPANTS = 1000;
const NO_NUMBERS = /showSequenceNumbers["']?\s*:\s*false/;
/** An author who numbers messages gets no second set of numbers. */
const OWN_NUMBER = /^\s*\d+[.)] /;

export interface Zenuml extends Sequence {
  /** Those of participants are not drawn. Strict mode finds them here. */
  readonly colours: readonly string[];
}

/** A participant, while statements may still add to it. */
export interface Party {
  readonly id: string;
  label: string;
  emoji?: string;
  annotator?: string;
  stereotype?: string;
  group?: ParticipantGroup;
  /** Whether a step has needed its lifeline. */
  isUsed?: boolean;
}

/** The places of the participants are known only at the end. */
type Step = (indexOf: (party: Party) => number) => SequenceStep;

export class Draft {
  readonly colours: string[] = [];
  /** From `@Starter`. */
  starter: Party | undefined = undefined;
  /** The lines of the comments that wait for their statement. */
  comments: string[] = [];
  private readonly parties = new Map<string, Party>();
  /** Whoever calls from outside: a figure without a name, on the far left. */
  private readonly outsider: Party = { id: '', label: '', annotator: 'actor' };
  private readonly steps: Step[] = [];
  /** The notes that will stand over the next message. */
  private waiting: Party[][] = [];
  private isNumbered: boolean;
  private count = 0;

  constructor(private readonly source: Source) {
    this.isNumbered = !source.hasSetting(NO_NUMBERS);
  }

  get isEmpty(): boolean {
    return this.steps.length === 0;
  }

  get topCaller(): Party {
    return this.starter ?? this.outsider;
  }

  party(id: string, emoji = ''): Party {
    const party = cached(this.parties, id, (): Party => ({ id, label: id }));
    checkCount(this.source, this.parties.size, 'participants', MAX_PARTICIPANTS);
    party.emoji ||= emoji;
    return party;
  }

  add(step: SequenceStep): void {
    this.steps.push(() => step);
  }

  /** A number is not given to the reply that an assignment implies. */
  send(from: Party, to: Party, arrow: Arrow, text: string, role?: 'creates' | 'implied'): void {
    this.showComments();
    const isNew = role === 'creates' && !to.isUsed && from !== to;
    for (const over of this.waiting.splice(0)) over.push(from, isNew ? from : to);
    from.isUsed = to.isUsed = true;
    if (OWN_NUMBER.test(text)) this.isNumbered = false;
    const count = role === 'implied' ? undefined : ++this.count;
    const message = { ...arrow, label: labelLines(text), fromCentre: false, toCentre: false };
    this.steps.push((indexOf) => {
      // A group's box is drawn round heads at the top.
      const creates = isNew && !to.group;
      const number = this.isNumbered ? count : undefined;
      return { type: 'message', ...message, from: indexOf(from), to: indexOf(to), number, creates };
    });
  }

  change(type: 'activate' | 'deactivate', party: Party): void {
    this.steps.push((indexOf) => ({ type, participant: indexOf(party) }));
  }

  /** Over no participant means over all. */
  note(label: Label, over: readonly Party[]): void {
    for (const party of over) party.isUsed = true;
    this.steps.push((indexOf) => {
      const indexes = over.map(indexOf).sort((a, b) => a - b);
      const all = Math.max(0, this.parties.size - (this.outsider.isUsed ? 0 : 1));
      return { type: 'note', side: 'over', first: indexes[0] ?? 0, last: indexes.at(-1) ?? all, label };
    });
  }

  showComments(): void {
    const lines = this.comments.splice(0).filter((line) => !/^\s*```\w*$/.test(line));
    const label = lines.flatMap((line) => labelLines(line, true));
    if (label.length === 0) return;
    const over: Party[] = [];
    this.note(label, over);
    this.waiting.push(over);
  }

  finish(): Zenuml {
    const { outsider, colours } = this;
    outsider.isUsed ||= this.parties.size === 0 && !this.isEmpty;
    const parties = [...(outsider.isUsed ? [outsider] : []), ...this.parties.values()];
    const indexes = new Map(parties.map((party, index) => [party, index]));
    const steps = this.steps.map((step) => step((party) => indexes.get(party) ?? 0));
    return { participants: parties.map(toParticipant), steps, colours };
  }
}

/** An annotator that has no shape, such as `@Lambda`, is shown as written. */
function toParticipant({ id, label, emoji = '', annotator, stereotype, group }: Party): Participant {
  const kind = PARTICIPANT_KINDS.find((each) => each === annotator?.toLowerCase());
  const marks = [annotator && !kind ? `@${annotator}` : '', stereotype ?? ''];
  return {
    id,
    kind: kind ?? 'participant',
    group,
    label: [...marks, emoji + label].flatMap((line) => labelLines(line)),
  };
}
