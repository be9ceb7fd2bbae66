import { startCiReport, type CiFormat } from '../ci/flag.js';
import type { Plan } from '../plan.js';
import type { Reporter } from './reporter.js';

export function ciReporter(format: CiFormat, { writes }: Plan): Reporter {
  const report = startCiReport(format, writes);
  return {
    showsDiagnostics: true,
    showsKinds: true,
    file: ({ entry, source }) => report.add(entry, source),
    end: report.print,
  };
}
