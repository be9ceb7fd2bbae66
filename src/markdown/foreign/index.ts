import type { Dialect } from '../dialects/dialect.js';
import { bracketSpans, cutCodeSpans } from './brackets.js';
import { directiveSpans } from './directives.js';
import { elementSpans, fencesOpenedInHtml } from './elements.js';
import { mathSpans, oddOnes } from './math.js';
import { metadataSpans } from './metadata.js';
import type { Prose } from './prose.js';
import { dashedTables, gridTables } from './ruled-tables.js';
import { type ForeignSpan, inDoubt } from './span.js';
import { templateSpans } from './template-tags.js';

/**
 * Lines that CommonMark reads as Markdown, but that a plug-in may take out first. The list of plug-ins has no
 * end, so these go by shape: what has been opened and not closed is foreign, unless it is known to hold Markdown.
 */
export function findForeign(prose: Prose, dialect: Dialect): ForeignSpan[] {
  return [
    ...bracketSpans(prose),
    ...cutCodeSpans(prose),
    ...mathSpans(prose),
    ...templateSpans(prose),
    ...directiveSpans(prose, dialect),
    ...metadataSpans(prose),
    ...elementSpans(prose),
    ...fencesOpenedInHtml(prose),
    ...gridTables(prose),
    ...dashedTables(prose),
    ...(dialect.hasPercentComments ? percentComments(prose) : []),
  ];
}

/** A comment that nothing closes runs to the end of the page. */
function* percentComments(prose: Prose): Generator<ForeignSpan> {
  const marks = oddOnes(prose.tokens(/%%/g));
  for (let at = 0; at < marks.length; at += 2) {
    const last = marks.at(at + 1)?.line ?? prose.source.lines.length - 1;
    yield inDoubt({ start: marks[at].line, end: last + 1 });
  }
}
