import type { Option } from 'commander';
import { checkedOption } from '../../arguments.js';
import { oneOf } from '../../values.js';
import type { Annotation, FileReport } from './findings.js';

export type CiFormat = 'github' | 'sarif';

export interface ReporterFlags {
  reporter?: CiFormat;
}

export function reporterOption(): Option {
  return checkedOption(
    '--reporter <name>',
    'for CI: github (annotations) or sarif',
    oneOf('github', 'sarif'),
  );
}

export interface CiReport {
  /** `source` is the text that the file's diagnostics point into. */
  add: (file: FileReport, source?: string) => Promise<void>;
  print: () => Promise<void>;
}

/** `repaired` says that the fixable findings have been written to their files. */
export function startCiReport(format: CiFormat, repaired = false): CiReport {
  const findings: Annotation[][] = [];
  return {
    async add(file, source = '') {
      findings.push((await import('./findings.js')).findingsOf(file, source, repaired));
    },
    async print() {
      const { printReport } = await (format === 'github' ? import('./github.js') : import('./sarif.js'));
      await printReport(findings.flat());
    },
  };
}
