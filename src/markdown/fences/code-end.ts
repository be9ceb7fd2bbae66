import type { Block } from '../scanner/block.js';
import type { ContentLine } from './content.js';
import { startsLikePage } from './holds-page.js';
import { holdsMarkdown, mayHoldSentences } from './language.js';

/**
 * The line after the code of a fence that lacks its closer. Undefined unless just one place fits: code right
 * above it, and below it either nothing, or the page and no more code.
 */
export function codeEnd(fence: Block, content: readonly ContentLine[]): number | undefined {
  const resumed = content.findIndex(({ side }) => side === 'page');
  const code = resumed < 0 ? content : content.slice(0, resumed);
  const rest = content.slice(code.length);
  const last = code.at(-1);
  const isOneParagraph = code.every(({ followsGap }, at) => at === 0 || !followsGap);
  if (last === undefined) return undefined;
  if (holdsMarkdown(fence) || startsLikePage(content))
    return isOneParagraph && rest.length === 0 ? last.line + 1 : undefined;
  if (rest.some(({ side, shape }) => side === 'code' && shape === 'code')) return undefined;
  if (rest.length > 0 && !rest[0].followsGap && (last.shape !== 'code' || mayHoldSentences(fence)))
    return undefined;
  const isOver = last.side === 'code' || code.length === 1 || (isOneParagraph && mayHoldSentences(fence));
  return isOver ? last.line + 1 : undefined;
}
