import { distance } from 'fastest-levenshtein';

const LONGEST_COMPARED = 100;
/** Shorter words are all near each other. */
const SHORTEST_SUGGESTED = 3;
const LETTERS_PER_SLIP = 4;
const MOST_SLIPS = 3;

function bare(word: string): string {
  return word.slice(0, LONGEST_COMPARED).toLowerCase().replace(/[-_$]/g, '');
}

/** The edit distance, in which one swap of two neighbours counts as one slip. */
function slipsBetween(typed: string, word: string): number {
  const swapped = Array.from(
    typed.slice(1),
    (next, index) => typed.slice(0, index) + next + typed.charAt(index) + typed.slice(index + 2),
  );
  return Math.min(distance(typed, word), ...swapped.map((variant) => distance(variant, word) + 1));
}

/** As `max` is for `maxSize`, `bullet` for `list-bullet`, and `warning` for `warn`. */
function isPartOrLongForm(typed: string, word: string): boolean {
  const whole = bare(word);
  if (typed.length >= SHORTEST_SUGGESTED && whole.startsWith(typed)) return true;
  if (whole.length > SHORTEST_SUGGESTED && typed.startsWith(whole)) return true;
  return typed.length >= SHORTEST_SUGGESTED && word.split('-').includes(typed);
}

/** The known word that `typed` is most likely a slip for, if any is close. */
export function nearestWord(typed: string, known: readonly string[]): string | undefined {
  const slip = bare(typed);
  const [nearest] = known
    .filter((word) => bare(word).length >= SHORTEST_SUGGESTED)
    .map((word) => ({ word, slips: slipsBetween(slip, bare(word)) }))
    .filter(({ word, slips }) => {
      const allowed = Math.floor(Math.max(slip.length, bare(word).length) / LETTERS_PER_SLIP);
      return slips <= Math.min(Math.max(allowed, 1), MOST_SLIPS) || isPartOrLongForm(slip, word);
    })
    .sort((a, b) => a.slips - b.slips);
  return nearest?.word;
}
