import type { Code, Root } from 'mdast';
import { visit } from 'unist-util-visit';
import type { VFile } from 'vfile';
import { fix } from '../api/fix.js';
import type { RenderOptions } from '../api/render.js';
import { renderText } from '../diagrams/render-text.js';
import { validate } from '../diagrams/validate.js';
import { findMermaidBlocks } from '../markdown/embedded-blocks.js';
import { refuse, checkOptions } from '../rules/check-options.js';
import type { FixOptions } from '../rules/options.js';
import type { Diagnostic } from '../support/diagnostic.js';
import { readSettings, settingsInMeta } from './unified/block-settings.js';
import { type Failure, failureOf } from './unified/failure.js';
import { reporterFor } from './unified/messages.js';
import { checkOptionNames } from './unified/option-names.js';
import { locatorFor } from './unified/places.js';

export interface RemarkOptions {
  /** Report what `fix` would repair, with these options. `false` checks Mermaid alone. Default: true. */
  check?: boolean | FixOptions;
  /** Replace Mermaid blocks with text drawings. Default: false. */
  draw?: boolean | DrawOptions;
}

interface DrawOptions extends Pick<RenderOptions, 'width' | 'keepDirection'> {
  /** Default: `text`. */
  format?: 'text' | 'ascii';
}

/** `isOfSource` tells a fault in the syntax from one that shows only in drawing. */
type Finding = Failure & { fatal: boolean; isOfSource: boolean };

/** Reports ascfix's diagnostics as messages of the file, and can replace Mermaid blocks with text drawings. */
export default function remarkAscfix(
  options?: Readonly<RemarkOptions> | null,
): (tree: Root, file: VFile) => undefined {
  const { check, draw } = readOptions(options ?? {});
  return (tree, file) => {
    const text = String(file);
    const syntax = check?.syntax ?? (file.extname?.toLowerCase() === '.mdx' ? 'mdx' : 'markdown');
    const [report, locate] = [reporterFor(file), locatorFor(file)];
    for (const found of check ? fix(text, { ...check, syntax }).diagnostics : [])
      report(found, found).fatal = found.rule === 'mermaid-syntax' && found.severity === 'error';
    // `fix` has then said what is wrong with each diagram, and knows better what Mermaid accepts.
    const isTold = ({ isOfSource }: Finding): boolean => check?.mermaid === true && isOfSource;

    const blocksByLine = new Map(findMermaidBlocks(text, syntax).map((block) => [block.line, block]));
    visit(tree, 'code', (code) => {
      if (code.lang?.toLowerCase() !== 'mermaid') return;
      const start = code.position?.start;
      const block = { source: code.value, firstLine: start && start.line + 1 };
      const findings = checkAndDraw(code, draw);
      const { ignored = false, exempt = [] } = blocksByLine.get(block.firstLine ?? 0) ?? {};
      if (ignored) return;
      const isWanted = (finding: Finding): boolean =>
        !isTold(finding) &&
        !exempt.includes(finding.rule) &&
        !(check?.minimal && finding.rule === 'diagram-width');
      for (const finding of findings.filter(isWanted))
        report(finding, finding.place ? locate(block, finding.place) : start).fatal = finding.fatal;
    });
  };
}

function readOptions(options: RemarkOptions): { check?: FixOptions; draw?: DrawOptions } {
  checkOptionNames('ascfix/remark', options, ['check', 'draw']);
  const { check = true, draw = false } = options;
  const chosen = {
    check: check === true ? {} : check || undefined,
    draw: draw === true ? {} : draw || undefined,
  };
  if (chosen.check) checkOptions(chosen.check);
  if (chosen.draw) {
    checkOptionNames('"draw"', chosen.draw, ['format', 'width', 'keepDirection']);
    const { format = 'text' } = chosen.draw;
    if (format !== 'text' && format !== 'ascii') refuse('Option format', '"text" or "ascii"', format);
  }
  return chosen;
}

/** A block that cannot be drawn stays as it is. */
function checkAndDraw(code: Code, draw: DrawOptions | undefined): Finding[] {
  const { valid, diagnostics } = validate(code.value);
  if (!draw || !valid || diagnostics.some(({ rule }) => rule === 'mermaid-unchecked'))
    return diagnostics.map(findingOf);
  const findings: Finding[] = [];
  try {
    const { columns: width = draw.width } = readSettings(settingsInMeta(code.meta ?? ''));
    code.value = renderText(code.value, {
      ...draw,
      width,
      onWarning: (warning) => findings.push(findingOf(warning)),
    });
    code.lang = 'text';
  } catch (error) {
    findings.push({ ...failureOf(error), fatal: true, isOfSource: false });
  }
  return findings;
}

function findingOf(diagnostic: Diagnostic): Finding {
  const isOfSource = ['mermaid-syntax', 'mermaid-compatibility'].includes(diagnostic.rule);
  return { ...diagnostic, place: diagnostic, fatal: diagnostic.severity === 'error', isOfSource };
}
