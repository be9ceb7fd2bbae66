import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parse } from 'yaml';

export const readAction = (folder) => parse(readFileSync(join(folder, 'action.yml'), 'utf8'));

/**
 * Runs the steps of a composite action as GitHub's runner does, and gives the result of the last one run.
 * A step whose id is in `outputs` counts as done.
 */
export function runAction({ actionPath, workspace, temp, inputs = {}, outputs = {} }) {
  const action = readAction(actionPath);
  const defaults = Object.entries(action.inputs).map(([name, input]) => [name, input.default]);
  const steps = Object.entries(outputs).map(([id, known]) => [id, { outputs: known }]);
  const context = {
    inputs: { ...Object.fromEntries(defaults), ...inputs },
    steps: Object.fromEntries(steps),
  };
  const expand = (text) =>
    text.replace(/\$\{\{ (\S+) \}\}/g, (_, path) => path.split('.').reduce((at, key) => at[key], context));

  let result;
  for (const step of action.runs.steps.filter(({ id }) => !(id in outputs))) {
    const scratch = mkdtempSync(join(temp, 'step-'));
    const [script, output] = [join(scratch, 'run.sh'), join(scratch, 'output')];
    writeFileSync(script, expand(step.run));
    writeFileSync(output, '');
    result = spawnSync(step.shell, ['--noprofile', '--norc', '-eo', 'pipefail', script], {
      cwd: resolve(workspace, expand(step['working-directory'] ?? '.')),
      encoding: 'utf8',
      env: {
        ...process.env,
        GITHUB_ACTION_PATH: actionPath,
        GITHUB_OUTPUT: output,
        GITHUB_STEP_SUMMARY: join(temp, 'summary.md'),
        GITHUB_WORKSPACE: workspace,
        RUNNER_TEMP: temp,
        ...Object.fromEntries(Object.entries(step.env ?? {}).map(([name, value]) => [name, expand(value)])),
      },
    });
    if (result.status !== 0) break;
    const pairs = [...readFileSync(output, 'utf8').matchAll(/^(\w+)=(.*)$/gm)].map((pair) => pair.slice(1));
    context.steps[step.id] = { outputs: Object.fromEntries(pairs) };
  }
  return result;
}
