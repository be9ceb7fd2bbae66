import { bounded, foreignComment } from '../flowchart/repair/recoveries.js';
import { STYLE_RECOVERIES } from '../flowchart/repair/styles.js';
import { missingEnd, spareEnd } from '../repair/missing-end.js';
import type { Recovery } from '../repair/recovery.js';
import { strayTitle } from '../repair/stray-title.js';

const BLOCK = { opener: /^(?:flow|global|subgraph|agent)(?:\s+(?![\s&-])|$)/, closer: 'end' } as const;

export const RECOVERIES: readonly Recovery[] = [
  strayTitle,
  foreignComment,
  missingEnd(BLOCK),
  spareEnd(BLOCK),
  ...STYLE_RECOVERIES,
].map(bounded);
