import type { Label } from '../syntax/labels/label.js';

/** A `pipeline` is a component that has forms, each a `form`. */
export type SpotKind =
  'anchor' | 'component' | 'pipeline' | 'form' | 'accelerator' | 'deaccelerator' | 'note' | 'annotation';

/** Anything with a place on the map. `evolution` runs from 0 to 1 rightward, and `visibility` upward. */
export interface Spot {
  kind: SpotKind;
  label: Label;
  evolution: number;
  visibility: number;
  /** Its sourcing and its inertia. */
  traits?: readonly string[];
  evolvesTo?: number;
  forms?: Spot[];
  /** Of an annotation. */
  number?: number;
}

export interface Link {
  /** An end is a bare label if it names nothing on the map. */
  readonly from: Spot | Label;
  readonly to: Spot | Label;
  readonly label: Label;
  readonly isDashed: boolean;
  readonly flow?: '>' | '<' | '<>';
}

export interface Stage {
  readonly label: Label;
  readonly start: number;
  readonly end: number;
}

export interface WardleyMap {
  /** Less the forms, which their pipelines hold. */
  readonly spots: readonly Spot[];
  readonly links: readonly Link[];
  readonly stages: readonly Stage[];
  /** In pixels. */
  readonly size?: readonly number[];
}

/** The spots with the forms of their pipelines. */
export function allSpots({ spots }: WardleyMap): Spot[] {
  return spots.flatMap((spot) => [spot, ...(spot.forms ?? [])]);
}

function isSpot(end: Spot | Label): end is Spot {
  return 'kind' in end;
}

/** The two ends of a link that a line can show. */
export function endsOf({ from, to }: Link): [Spot, Spot] | undefined {
  return isSpot(from) && isSpot(to) && from !== to ? [from, to] : undefined;
}

/** The words beside a spot. An annotation's are listed below the map. */
export function captionOf({ kind, label, traits = [], number }: Spot): Label {
  if (kind === 'annotation') return [`[${number}]`];
  if (traits.length === 0) return label;
  return [...label.slice(0, -1), `${label.at(-1) ?? ''} (${traits.join(', ')})`];
}

/** A link in words, for a list. */
export function linkText({ from, to, label, isDashed, flow }: Link, ascii: boolean): string {
  const [first, second] = [from, to].map((end) => (isSpot(end) ? end.label : end).join(' '));
  const arrow = { '>': ['→', '->'], '<': ['←', '<-'], '<>': ['↔', '<->'] }[flow ?? '>'][Number(ascii)];
  const remarks = [flow && 'flow', isDashed && 'dashed'].filter(Boolean).join(', ');
  return `${first} ${arrow} ${second}${remarks && ` (${remarks})`}${label.length > 0 ? `: ${label.join(' ')}` : ''}`;
}
