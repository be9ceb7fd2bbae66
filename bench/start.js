import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMMAND, LIBRARY, execute } from './product.js';
import { inTurns, ms, times } from './timing.js';

/** Whole processes on small inputs, against a Node that does nothing. */
export function start(_, scratch) {
  const page = join(scratch, 'one.md');
  writeFileSync(join(scratch, 'two.mmd'), 'flowchart LR\n  a --> b\n');
  writeFileSync(page, '# Title\n\n- one\n');
  const event = { hook_event_name: 'PostToolUse', tool_name: 'Write', tool_input: { file_path: page } };
  const node = (args, input) => () => execute(process.execPath, args, scratch, input);
  const runs = {
    render: node([COMMAND, 'render', 'two.mmd']),
    'render --width 80': node([COMMAND, 'render', '--width', '80', 'two.mmd']),
    '--hook': node([COMMAND, '--hook'], JSON.stringify(event)),
    '--check': node([COMMAND, '--check', 'one.md']),
    import: node(['--input-type=module', '-e', `import '${LIBRARY}'`]),
    'import and render': node([
      '--input-type=module',
      '-e',
      `import { render } from '${LIBRARY}'; render('flowchart LR; a --> b')`,
    ]),
  };
  const [bare, ...taken] = inTurns(41, node(['-e', '0']), ...Object.values(runs));
  return Object.keys(runs).map(
    (name, index) =>
      `${name}: ${times(taken[index] / bare)} the time of node -e 0 (${ms(taken[index])}, ${ms(bare)})`,
  );
}
