import { workflowCommand } from '../../src/report/ci/escapes.js';
import type { GateResult } from '../gate/result.js';
import { describeStale, describeViolation, titleOf, type Replayer } from './describe.js';
import { summaryOf, tableOf } from './text.js';

/** The table of invariants, and a workflow command of GitHub Actions for each finding. */
export function formatGithub(result: GateResult, replay: Replayer): string {
  const { violations, deviations, notes, errors } = result;
  const commands = [
    ...violations.map((violation) => {
      const { file, line } = violation;
      const message = describeViolation(violation, replay(violation));
      return command('error', message, { file, line, title: titleOf(violation) });
    }),
    ...errors.map((error) => command('error', error)),
    ...deviations
      .filter((one) => !one.reproduces)
      .map((one) => command('warning', describeStale(one))),
    ...notes.map((note) => command('notice', note)),
  ];
  return [tableOf(result), ...commands, `${summaryOf(result)}\n`].join('\n');
}

function command(level: string, message: string, properties: object = {}): string {
  return workflowCommand(level, message, { title: 'figshift gate', ...properties });
}
