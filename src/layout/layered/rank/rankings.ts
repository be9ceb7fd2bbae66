// The rankings of a component in one variant. They are kept, since many attempts to fit it come to the same.
import type { Component, LayoutEdge } from '../components.js';
import { type AcyclicGraph, breakCycles } from '../cycles/break-cycles.js';
import { middlesOfRows } from '../cycles/wishes.js';
import type { FlatRoute } from '../layering.js';
import { type Hyperedge, findHyperedges } from '../normalise/hyperedges.js';
import { type RankedComponent, partedPairs } from '../order/untangle.js';
import type { Variant } from '../variants.js';
import type { RankFolding } from './fold.js';
import { type RankSpan, rank, sameSpans } from './rank.js';

export class Rankings {
  private readonly acyclic: AcyclicGraph;
  private readonly hyperedges: Hyperedge[];
  private readonly results: { spans: RankSpan[]; ranked: RankedComponent }[] = [];
  private unfolded: RankedComponent | undefined;
  /** What is used when these ranks cannot be folded. */
  private simpler: Rankings | undefined;

  constructor(
    private readonly component: Component,
    private readonly open: Variant['open'],
    private readonly mayLieFlat: (edge: LayoutEdge) => boolean = () => true,
  ) {
    this.acyclic = breakCycles(component, open, mayLieFlat);
    this.hyperedges = findHyperedges(this.acyclic.arcs, component.items.length);
  }

  ranked(folding: RankFolding | undefined): RankedComponent {
    return folding ? this.rankAnew(folding) : (this.unfolded ??= this.rankAnew(undefined));
  }

  private rankAnew(folding: RankFolding | undefined): RankedComponent {
    const { component, acyclic, hyperedges } = this;
    const { spans, fits } = rank(component, acyclic, folding);
    if (!fits) return (this.simpler ??= this.simplify()).ranked(folding);
    const earlier = this.results.find((result) => sameSpans(result.spans, spans));
    if (earlier) return earlier.ranked;

    let ranked: RankedComponent = { component, hyperedges, flats: acyclic.flats, spans, orders: undefined };
    const parted = partedPairs(ranked);
    if (parted.length > 0) ranked = this.without(parted).ranked(folding);
    this.results.push({ spans, ranked });
    return ranked;
  }

  /** Breaks long rows of flat pairs. In the end every frame is closed and no edge is flat, which can always be folded. */
  private simplify(): Rankings {
    const middles = middlesOfRows(this.acyclic.flats);
    return middles.length > 0 ? this.without(middles) : new Rankings(this.component, new Set(), () => false);
  }

  private without(pairs: readonly Pick<FlatRoute, 'edges'>[]): Rankings {
    const refused = new Set(pairs.flatMap(({ edges }) => edges));
    return new Rankings(this.component, this.open, (edge) => !refused.has(edge) && this.mayLieFlat(edge));
  }
}
