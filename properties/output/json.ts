import { REPORT_VERSION, type GateResult } from '../gate/result.js';
import { snippetOf, type Replayer } from './describe.js';

export function formatJson(result: GateResult, replay: Replayer): string {
  const violations = result.violations.map((violation) => {
    const { plots, mismatches, ...rest } = violation;
    return {
      ...rest,
      mismatches: mismatches.map(({ path, expected = null, actual = null }) => ({
        path,
        expected,
        actual,
      })),
      snippet: plots && snippetOf(plots).join('\n'),
      replay: replay(violation),
    };
  });
  const passed = violations.length === 0 && result.errors.length === 0;
  return `${JSON.stringify({ version: REPORT_VERSION, passed, ...result, violations }, null, 2)}\n`;
}
