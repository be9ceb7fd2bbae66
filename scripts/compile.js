// Runs the TypeScript compiler with the pass in index-arrays.js. Usage: node scripts/compile.js [tsc's flags]
import ts from 'typescript';
import { indexArrays } from './index-arrays.js';

function stopOn(diagnostics) {
  if (diagnostics.length === 0) return;
  const host = { getCanonicalFileName: (name) => name, getNewLine: () => '\n', ...ts.sys };
  console.error(ts.formatDiagnostics(diagnostics, host));
  process.exit(1);
}

const flags = ts.parseCommandLine(process.argv.slice(2));
const config = ts.getParsedCommandLineOfConfigFile('tsconfig.json', flags.options, {
  ...ts.sys,
  onUnRecoverableConfigFileDiagnostic: (diagnostic) => stopOn([diagnostic]),
});
stopOn([...flags.errors, ...config.errors]);

const program = ts.createProgram(config.fileNames, config.options);
stopOn(ts.getPreEmitDiagnostics(program));
const transformers = { before: [indexArrays(program.getTypeChecker())] };
stopOn(program.emit(undefined, undefined, undefined, false, transformers).diagnostics);
