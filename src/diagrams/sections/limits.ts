import type { Source } from '../syntax/source.js';

const LIMITS = {
  sections: 500,
  statements: 10_000,
  events: 10_000,
  'vert markers': 100,
  'entries of "excludes" and "includes"': 2000,
  'columns and cards': 2000,
  branches: 200,
  commits: 10_000,
};

/** Fails if there are more of a thing than are drawn in reasonable time. */
export function checkLimit(source: Source, what: keyof typeof LIMITS, count: number, offset: number): void {
  if (count > LIMITS[what])
    source.pastLimit(`Found too many ${what}; expected at most ${LIMITS[what]}`, offset);
}
