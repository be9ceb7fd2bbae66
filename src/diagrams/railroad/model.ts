import type { Style } from '../../scene/scene.js';

export interface Railroad {
  readonly rules: readonly Rule[];
  readonly styles: Readonly<Record<Token['kind'] | 'track' | 'name', Style>>;
}

export interface Rule {
  readonly name: string;
  readonly body: Expression;
}

export type Expression = Token | List | Repeat;

/** A `special` is told in words, or is a condition such as PEG's `!Keyword`. */
export interface Token {
  readonly kind: 'terminal' | 'nonterminal' | 'special';
  readonly text: string;
}

interface List {
  readonly kind: 'sequence' | 'choice';
  readonly items: readonly Expression[];
}

/** An option is a repeat from 0 to 1. */
export interface Repeat extends Bounds {
  readonly kind: 'repeat';
  readonly item: Expression;
}

export interface Bounds {
  readonly min: number;
  readonly max: number;
}

export const OPTIONAL: Bounds = { min: 0, max: 1 };
export const ZERO_OR_MORE: Bounds = { min: 0, max: Infinity };
export const ONE_OR_MORE: Bounds = { min: 1, max: Infinity };

export function listOf(kind: List['kind'], items: readonly Expression[]): Expression {
  return items.length === 1 ? items[0] : { kind, items };
}

/** `(a+)?` is `a*`, so no run of signs makes a deep tree. */
export function repeatOf(item: Expression, { min, max }: Bounds): Expression {
  return item.kind === 'repeat' && !isCounted(item) && !isCounted({ min, max })
    ? { ...item, min: Math.min(min, item.min), max: Math.max(max, item.max) }
    : { kind: 'repeat', item, min, max };
}

/** Whether the bounds are more than tracks alone can show. */
export function isCounted({ min, max }: Bounds): boolean {
  return min > 1 || (max !== 1 && max !== Infinity);
}
