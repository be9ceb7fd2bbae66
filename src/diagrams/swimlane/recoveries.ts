import { RECOVERIES as FLOWCHART_RECOVERIES } from '../flowchart/repair/recoveries.js';
import { inQuotes } from '../flowchart/repair/quoting.js';
import { lineRecovery, type Recovery } from '../repair/recovery.js';

export const RECOVERIES: readonly Recovery[] = [
  lineRecovery(
    /^(swimlane(?:-beta)? +[A-Za-z]{2})[:：；]$/,
    'Found a sign after the direction; Mermaid expects none',
    ([, header]) => header,
  ),
  lineRecovery(
    /^(?:lane|swimlane|pool) +(?![-=&])(?:([\w-]+) +as +)?((?:(?!--|==).)+)$/i,
    'Found another keyword for a lane; Mermaid expects "subgraph"',
    ([, id, title], { text, lineOffset }) => {
      // The header is no lane.
      if (!/^\s*swimlane/m.test(text.slice(0, lineOffset))) return undefined;
      return `subgraph ${id ? `${id}[${inQuotes(title.replace(/^"(.*)"$/, '$1'))}]` : title}`;
    },
  ),
  ...FLOWCHART_RECOVERIES,
];
