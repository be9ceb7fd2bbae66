import { maxOf, sumOf } from '../../../support/collections.js';
import type { LayoutOptions } from '../../diagram-type.js';
import type { Participant, Sequence } from '../model.js';
import { costCurves, allocateWidth } from './allocate.js';
import { type PostColumns, distanceFor } from './columns.js';
import { Header } from './header.js';
import { type Head, type NameFit, measureHead } from './heads.js';
import { AT_JOINTS, MeasuredLabel, type WordBreaks } from './measured-label.js';
import { type LifelineMetrics, measureLifelines } from './metrics.js';
import { type SequenceSpacing, measureSpacing } from './spacing.js';

/** The widths to which names are wrapped in turn. At 1, each name is as narrow as it may be. */
const NAME_WRAPS = [Infinity, 20, 14, 10, 1];
const FINE_NAME_WRAPS = [Infinity, 20, 16, 14, 12, 10, 8, 6, 1];
/** In rows. It outweighs the wrapping of many texts, so heads are staggered only where little else helps. */
const STAGGER_COST = 40;

const AT_HUMPS: NameFit = { ...AT_JOINTS, atHumps: true };
const SHORT_WORDS_TOO: NameFit = { shortWord: 0, atHumps: true };
const UNPADDED: NameFit = { ...SHORT_WORDS_TOO, unpadded: true };
/** A word that is broken at a hump cannot be searched for, so each is tried only if those before are too wide. */
const FURTHER_BREAKS = [AT_JOINTS, AT_HUMPS].flatMap((texts) =>
  [AT_HUMPS, SHORT_WORDS_TOO, UNPADDED].map((names) => ({ names, texts })),
);
/** In rows, for each name that touches its walls. */
const UNPADDED_COST = 6;

interface Fit {
  readonly header: Header;
  readonly columns: PostColumns;
}

interface SequenceFit extends Fit {
  readonly metrics: LifelineMetrics;
  readonly spacing: SequenceSpacing;
}

/** Chooses where words break, the header and the gaps. If nothing fits, gives the narrowest with short words whole. */
export function fitWidth(sequence: Sequence, options: LayoutOptions): SequenceFit {
  const attempt = (names: NameFit, texts: WordBreaks): SequenceFit => {
    const metrics = measureLifelines(sequence, options, names);
    const spacing = measureSpacing(sequence.steps, metrics, texts);
    const { header, columns } = fitColumns(sequence.participants, metrics, spacing, options, names);
    return { header, columns, metrics, spacing };
  };
  let narrowest = attempt(AT_JOINTS, AT_JOINTS);
  if (narrowest.columns.width <= options.width) return narrowest;
  for (const { names, texts } of FURTHER_BREAKS) {
    const fit = attempt(names, texts);
    if (fit.columns.width <= options.width) return fit;
    if (names === AT_HUMPS && fit.columns.width < narrowest.columns.width) narrowest = fit;
  }
  return narrowest;
}

function fitColumns(
  participants: readonly Participant[],
  metrics: LifelineMetrics,
  spacing: SequenceSpacing,
  options: LayoutOptions,
  breaks: NameFit,
): Fit {
  const heads = participants.map(
    (each, index) => metrics.created.get(index) ?? measureHead(each, Infinity, options),
  );
  const header = new Header(participants, heads, metrics, { wrap: Infinity }, options);
  const distances = spacing.distances.copy();
  header.addDistances(distances);
  for (const { home, label } of spacing.texts)
    distances.require(home.from, home.to, distanceFor(home, label.natural));
  const unwrapped = { header, columns: distances.columns() };
  return unwrapped.columns.width <= options.width
    ? unwrapped
    : narrowed(unwrapped, participants, metrics, spacing, options, breaks);
}

function narrowed(
  { header: plain, columns: unwrapped }: Fit,
  participants: readonly Participant[],
  metrics: LifelineMetrics,
  spacing: SequenceSpacing,
  options: LayoutOptions,
  breaks: NameFit,
): Fit {
  const { width } = options;
  let curves: ReturnType<typeof costCurves> | undefined;
  const names = participants.map(({ label }) => new MeasuredLabel(label, breaks));
  const longestName = maxOf(names, ({ natural }) => natural);
  const hasBoxes = participants.some(({ group }) => group);
  const wrapsAnyName = (wrap: number): boolean =>
    names.some(
      ({ natural, least }, index) => Math.max(natural, plain.heads[index].textWidth) > Math.max(wrap, least),
    );
  const isUnpadded = (name: MeasuredLabel, wrap: number): boolean =>
    breaks.unpadded === true && name.least > wrap;
  const wrapHeads = (wrap: number): Head[] =>
    plain.heads.map((head, index) => {
      const room = Math.max(wrap, names[index].least);
      const unpadded = isUnpadded(names[index], wrap);
      return (head.textWidth <= room && !unpadded) || metrics.created.has(index)
        ? head
        : measureHead(participants[index], room, options, { ...breaks, unpadded });
    });
  let best = { header: plain, columns: unwrapped, excess: Infinity, cost: Infinity };
  for (const raised of [undefined, 'even', 'odd'] as const) {
    if (raised === 'odd' && best.excess === 0) break;
    for (const wrap of breaks.atHumps ? FINE_NAME_WRAPS : NAME_WRAPS) {
      // The first wrap is tried even on short names, as it also moves the heads closer.
      const isFurtherWrap = wrap < NAME_WRAPS[1];
      if (isFurtherWrap && wrap >= longestName) continue;
      const nameCost = sumOf(
        names,
        (name) =>
          name.confinedCost(Math.max(name.least, wrap)).cost + (isUnpadded(name, wrap) ? UNPADDED_COST : 0),
      );
      const headerCost = nameCost + (raised ? STAGGER_COST : 0);
      if (best.excess === 0 && headerCost >= best.cost) break;
      if (isFurtherWrap && !hasBoxes && !breaks.unpadded && !wrapsAnyName(wrap)) continue;
      const header = new Header(participants, wrapHeads(wrap), metrics, { wrap, raised, breaks }, options);
      const distances = spacing.distances.copy();
      header.addDistances(distances);
      const columns = distances.columns();
      const excess = Math.max(0, columns.width - width);
      if (excess > best.excess) continue;
      // What is too wide has no columns to give out, so its texts need no pricing.
      if (excess === 0) curves ??= costCurves(spacing.texts, metrics.count);
      const cost = headerCost + (curves ? allocateWidth(columns, curves, width) : 0);
      if (excess < best.excess || cost < best.cost) best = { header, columns, excess, cost };
    }
  }
  return best;
}
