import { atLeast } from '../../src/figure/version.js';
import { migrateFor, MIGRATION_SUITES } from '../migration.js';
import type { Invariant } from '../types.js';

export const migrationLeavesNoLegacy: Invariant = {
  name: 'migration-leaves-no-legacy',
  statement:
    'A migrated figure has no autobinx or autobiny anywhere, and for plotly.js 3 and later no transforms.',
  suites: MIGRATION_SUITES,
  async check({ figure }, build) {
    const result = migrateFor(figure, build);
    if (!result) return undefined;
    const text = JSON.stringify(result.figure);
    return ['autobinx', 'autobiny', ...(atLeast(result.to, '3') ? ['transforms'] : [])]
      .filter((key) => text.includes(`"${key}":`))
      .map((key) => ({ path: 'the migrated figure', expected: `no ${key}`, actual: key }));
  },
};
