import type { Problem } from '../../diagrams/repair/repair.js';
import { type Document, isExempt } from '../../markdown/document.js';
import type { Excerpt } from '../../markdown/drawings/excerpt.js';
import { mermaidIn } from '../../markdown/embedded-blocks.js';
import { endOfLine, lineAt, lineEnding, readSource } from '../../markdown/source.js';
import { applyEdits, type Edit } from '../../support/edits.js';
import type { Finding, Report } from '../report.js';
import type { RuleContext } from '../rule.js';

/** Tags and includes that a site fills in before Mermaid sees the source. `{{` alone is also a flowchart's hexagon. */
const TEMPLATE =
  /(?<!%%)\{%|<%|\{\{[<%#/.$-]|(?:^|[\s"])\{\{ *[\w.]+[^{}\n]{0,80}\}\}|^[ \t]*(?:-+8<-+|include::|\{!|!include|@include|<<<)/m;
/** The options of a MyST directive, which stand above its body. */
const DIRECTIVE_OPTION = /^:[\w-]+:(?: |$)/;
/** A line that could end the block that holds a diagram. */
const DELIMITERS = { fence: /^[ \t]*(?:```|~~~)/gm, asciidoc: /^(?:```|-{4}|\.{4}|--$)/gm };

/** Repairs each Mermaid diagram whole, or reports why not. */
export function* checkMermaid(document: Document, context: RuleContext): Iterable<Report> {
  const { diagrams, remember, rules } = context;
  if (!diagrams) return;
  for (const excerpt of mermaidIn(document).map(withoutOptions)) {
    if (document.verbatim.touches(excerpt.extent)) continue;
    const source = excerpt.lines.join('\n');
    // An empty directive names its file elsewhere.
    if (source.trim() === '' && excerpt.block?.info.startsWith('{')) continue;
    const repair = remember('mermaid', source, () => diagrams.repairMermaid(source));
    const isOn = ({ rule }: Problem): boolean =>
      rules.some(({ name }) => name === rule) && !isExempt(document, rule, excerpt.extent);
    const problems = repair.problems.filter(isOn);
    if (problems.length === 0) continue;

    const inDocument = offsetsIn(document, excerpt);
    const isRuledOut = repair.problems.some((problem) => problem.outcome === 'repaired' && !isOn(problem));
    const cause = isRuledOut
      ? 'its repair needs a rule that is off'
      : doubtOf(document, excerpt, source, repair.edits);
    const findings = problems.map((problem) => findingOf(problem, inDocument(problem.offset), cause));
    const edits = cause ? [] : repair.edits.map((edit) => placed(edit, document, excerpt, inDocument));
    yield { findings, edits };
  }
}

/** The source of a diagram, as Mermaid gets it. */
export function withoutOptions(excerpt: Excerpt): Excerpt {
  const { start, lines, offsets, block } = excerpt;
  let count = 0;
  while (block?.info.startsWith('{') && DIRECTIVE_OPTION.test(lines[count] ?? '')) count++;
  return count === 0
    ? excerpt
    : { ...excerpt, start: start + count, lines: lines.slice(count), offsets: offsets.slice(count) };
}

/** Why the source may not be what Mermaid gets, or may not be edited. Such a diagram only gets warnings. */
function doubtOf(
  document: Document,
  { extent, block }: Excerpt,
  source: string,
  edits: readonly Edit[],
): string | undefined {
  if (document.offLimits.touches(extent) || TEMPLATE.test(source))
    return 'a template may change the source before Mermaid reads it';
  if (block?.kind === 'fence' && !block.closed) return 'its fence is not closed';
  if (!block && document.syntax !== 'asciidoc') return undefined;
  const delimiter = block ? DELIMITERS.fence : DELIMITERS.asciidoc;
  const [before, after] = [source, applyEdits(source, edits)].map(
    (text) => text.match(delimiter)?.length ?? 0,
  );
  return after > before ? 'the repair could end its block' : undefined;
}

function findingOf({ rule, message, outcome }: Problem, offset: number, cause: string | undefined): Finding {
  if (outcome === 'noted') return { rule, message, offset, fixable: false };
  if (cause) return { rule, message: `${message}. Left, as ${cause}`, offset, fixable: false };
  return { rule, message, offset, fixable: outcome === 'repaired', isError: true };
}

/** Maps an offset in an excerpt's joined lines to the document. */
function offsetsIn(
  document: Document,
  { start, lines, offsets, extent }: Excerpt,
): (offset: number) => number {
  if (lines.length === 0) return () => endOfLine(document, Math.min(extent.start, document.lines.length - 1));
  const joined = readSource(`${lines.join('\n')}\n`);
  return (offset) => {
    const row = lineAt(joined, offset);
    // Counted from the line's end, as a prefix may cut a tab in two.
    const fromEnd = joined.starts[row + 1] - 1 - offset;
    return Math.max(endOfLine(document, start + row) - fromEnd, document.starts[start + row] + offsets[row]);
  };
}

/** Each new line gets the document's line end and the prefix of its containers. */
function placed(
  edit: Edit,
  document: Document,
  { start, prefix }: Excerpt,
  inDocument: (offset: number) => number,
): Edit {
  const lines = edit.text.split('\n');
  const text = lines.map((line, at) =>
    at === 0 ? line : (line === '' && at < lines.length - 1 ? prefix.trimEnd() : prefix) + line,
  );
  return {
    start: inDocument(edit.start),
    end: inDocument(edit.end),
    text: text.join(lineEnding(document, start)),
  };
}
