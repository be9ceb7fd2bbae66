import { quote } from '../../syntax/cursor.js';
import { labelLines } from '../../syntax/labels/label.js';
import { replace, type SlipFix } from '../../syntax/slip.js';
import type { Source } from '../../syntax/source.js';
import type { Message, Participant, ParticipantGroup, SequenceStep } from '../model.js';
import { TrailingComments } from './comments.js';

const MAX_PARTICIPANTS = 1000;
const NUMBERS_SETTING = /showSequenceNumbers["']?\s*:\s*true/;

/** A statement that waits for its `end`. */
export interface OpenBlock {
  readonly keyword: string;
  readonly offset: number;
  readonly group?: ParticipantGroup;
}

/** Where a participant comes from, for a repair that must declare it. */
interface Origin {
  /** The offset of the first statement that names it. */
  readonly statement: number;
  /** Where `as` would go, if that statement is its declaration. */
  declarationEnd?: number;
  hasAlias?: boolean;
}

/** The diagram so far, and what earlier statements mean for later ones. */
export class Builder {
  readonly participants: Participant[] = [];
  /** One for each participant. */
  readonly origins: Origin[] = [];
  /** The offset of the statement that is being read. */
  statement = 0;
  /** How many messages start with a word such as `Loop`, which opens a block in Mermaid. */
  frameSenders = 0;
  readonly steps: SequenceStep[] = [];
  readonly blocks: OpenBlock[] = [];
  readonly numbering: { next: number; step: number; shown: boolean };
  readonly comments: TrailingComments;
  private readonly indexes = new Map<string, number>();
  private readonly activations = new Map<number, number>();
  /** Participants whose `create` or `destroy` waits for its message. */
  private readonly pendingCreates = new Set<number>();
  private readonly pendingDestroys = new Set<number>();
  private awaited: { keyword: 'create' | 'destroy'; participant: number; offset: number }[] = [];

  constructor(readonly source: Source) {
    this.comments = new TrailingComments(source);
    this.numbering = { next: 1, step: 1, shown: source.hasSetting(NUMBERS_SETTING) };
  }

  knows(id: string): boolean {
    return this.indexes.has(id);
  }

  /** The index of a participant, which is added if it is new. */
  ensureParticipant(id: string): number {
    let index = this.indexes.get(id);
    if (index !== undefined) return index;
    if (this.participants.length === MAX_PARTICIPANTS) {
      this.source.pastLimit(
        `Found too many participants; the limit is ${MAX_PARTICIPANTS.toLocaleString('en')}`,
      );
    }
    index = this.participants.push({ id, label: labelLines(id), kind: 'participant' }) - 1;
    this.indexes.set(id, index);
    this.origins.push({ statement: this.statement, declarationEnd: undefined, hasAlias: false });
    return index;
  }

  /** Like `ensureParticipant`, for a step that needs the lifeline to be there already. */
  use(id: string): number {
    const index = this.ensureParticipant(id);
    this.pendingCreates.delete(index);
    return index;
  }

  /** Notes a `create` or a `destroy`, which takes effect at the participant's next message. */
  announce(keyword: 'create' | 'destroy', participant: number, offset: number): void {
    (keyword === 'create' ? this.pendingCreates : this.pendingDestroys).add(participant);
    this.awaited = [
      ...this.awaited.filter((other) => other.keyword !== keyword),
      { keyword, participant, offset },
    ].sort((a, b) => a.keyword.localeCompare(b.keyword));
  }

  /** `change` is the `+` or `-` before the receiver, or '', and stands at `changeOffset`. */
  send(message: Omit<Message, 'type' | 'number' | 'creates'>, change: string, changeOffset: number): void {
    const { from, to, label, fromCentre, toCentre, line, tail, head } = message;
    const { next, step, shown } = this.numbering;
    this.checkAwaited(from, to);
    this.pendingCreates.delete(from);
    const [number, creates] = [shown ? next : undefined, this.pendingCreates.delete(to)];
    this.steps.push({
      type: 'message',
      from,
      to,
      label,
      fromCentre,
      toCentre,
      line,
      tail,
      head,
      number,
      creates,
    });
    // Numbers have at most two decimals, and must not gather rounding errors.
    this.numbering.next = Math.round((next + step) * 100) / 100;
    if (change === '+') this.activate(to);
    if (change === '-') this.deactivate(from, replace(changeOffset, changeOffset + 1, ''));
    for (const participant of [from, to]) {
      if (this.pendingDestroys.delete(participant)) this.steps.push({ type: 'destroy', participant });
    }
  }

  activate(participant: number): void {
    this.activations.set(participant, (this.activations.get(participant) ?? 0) + 1);
    this.steps.push({ type: 'activate', participant });
  }

  /** `fix` takes the deactivation away, should the participant not be active. */
  deactivate(participant: number, fix?: SlipFix): void {
    const open = this.activations.get(participant);
    if (open) {
      this.comments.atDeactivation(participant, open);
      this.activations.set(participant, open - 1);
      this.steps.push({ type: 'deactivate', participant });
    } else {
      const name = quote(this.participants[participant].id);
      this.source.warn(
        `Found ${name} deactivated while not active; Mermaid expects it activated first`,
        this.statement,
        fix,
      );
    }
  }

  /** Ends the lifelines whose `destroy` no message followed. */
  finish(): void {
    for (const participant of this.pendingDestroys) this.steps.push({ type: 'destroy', participant });
  }

  /** Mermaid checks each message against one announcement: the last `create`, or else the last `destroy`. */
  private checkAwaited(from: number, to: number): void {
    const awaited = this.awaited.shift();
    if (!awaited) return;
    const { keyword, participant, offset } = awaited;
    if (participant === to || (keyword === 'destroy' && participant === from)) return;
    const expected = `${keyword === 'create' ? 'to' : 'to or from'} ${quote(this.participants[participant].id)}`;
    this.source.warn(
      `Found "${keyword}" without its message; Mermaid expects the next to go ${expected}`,
      offset,
    );
  }
}
