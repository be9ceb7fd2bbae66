import { print } from '../../output/streams.js';
import { printableJson } from '../../output/text.js';
import { statsOf } from '../stats.js';
import type { Reporter } from './reporter.js';

export const jsonReporter: Reporter = {
  showsDiagnostics: true,
  showsKinds: true,
  end: (files) => print(printableJson({ files, stats: statsOf(files) })),
};
