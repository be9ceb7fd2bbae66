import type { Element, ElementContent, Root } from 'hast';
import type { VFile } from 'vfile';
import type { Diagnostic } from '../support/diagnostic.js';
import { forDocusaurus, isDocusaurus } from './unified/docusaurus.js';
import { failureOf } from './unified/failure.js';
import { type FoundDiagram, findBlocks, replaceBlocks, settingsOf } from './unified/find-blocks.js';
import { element } from './unified/hast.js';
import { reporterFor } from './unified/messages.js';
import { PageIds } from './unified/page-ids.js';
import { locatorFor } from './unified/places.js';
import { type RehypeOptions, checkOptions } from './unified/rehype-options.js';
import { type Job, SYNC_STRATEGIES, pngImage } from './unified/strategies.js';

export type { RehypeOptions };

/** Replaces `code.language-mermaid` and `pre.mermaid` with drawings, without a browser. */
export default function rehypeAscfix(
  given?: Readonly<RehypeOptions> | null,
): (tree: Root, file: VFile) => Promise<undefined> | undefined {
  const options = given ?? {};
  checkOptions(options);
  const { strategy = 'inline-svg' } = options;
  return (tree, file) => {
    const page = openPage(tree, file, options);
    return strategy === 'img-png' ? drawPngs(tree, page) : drawAll(tree, page, SYNC_STRATEGIES[strategy]);
  };
}

interface Page {
  jobOf: (block: FoundDiagram) => Job;
  /** Gives what takes the block's place. */
  finish: (drawing: Element, job: Job) => Element;
  /** Reports why a block was not drawn. Gives what stands in for it, or throws. */
  recover: (block: FoundDiagram, error: unknown) => ElementContent | undefined;
}

function openPage(tree: Root, file: VFile, { errorFallback, ...options }: RehypeOptions): Page {
  const [report, locate, ids] = [reporterFor(file), locatorFor(file), new PageIds(tree)];
  return {
    jobOf(block) {
      const settings = settingsOf(block);
      const onWarning = (warning: Diagnostic): void => void report(warning, locate(block, warning));
      const width = settings.columns ?? options.width;
      return { source: block.source, settings, ids, options: { ...options, width, onWarning } };
    },
    finish: (drawing, job) => captioned(isDocusaurus(file) ? forDocusaurus(drawing) : drawing, job),
    recover(block, error) {
      const failure = failureOf(error);
      const message = report(
        failure,
        failure.place ? locate(block, failure.place) : block.element.position?.start,
      );
      message.fatal = !errorFallback;
      if (!errorFallback) throw message;
      return errorFallback(block.element, block.source, message, file) ?? undefined;
    },
  };
}

function drawAll(tree: Root, page: Page, draw: (job: Job) => Element): undefined {
  const replacements = new Map<FoundDiagram, ElementContent | undefined>();
  for (const block of findBlocks(tree)) {
    try {
      const job = page.jobOf(block);
      replacements.set(block, page.finish(draw(job), job));
    } catch (error) {
      replacements.set(block, page.recover(block, error));
    }
  }
  replaceBlocks(replacements);
}

/** One at a time, which bounds memory and keeps the messages in order. */
async function drawPngs(tree: Root, page: Page): Promise<undefined> {
  const replacements = new Map<FoundDiagram, ElementContent | undefined>();
  for (const block of findBlocks(tree)) {
    try {
      const job = page.jobOf(block);
      replacements.set(block, page.finish(await pngImage(job), job));
    } catch (error) {
      replacements.set(block, page.recover(block, error));
    }
  }
  replaceBlocks(replacements);
}

function captioned(drawing: Element, { settings: { caption } }: Job): Element {
  return caption
    ? element('figure', { className: ['ascfix-figure'] }, drawing, element('figcaption', {}, caption))
    : drawing;
}
