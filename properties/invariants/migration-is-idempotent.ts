import { compareValues } from '../compare.js';
import { migrateFor, MIGRATION_SUITES } from '../migration.js';
import type { Invariant } from '../types.js';

export const migrationIsIdempotent: Invariant = {
  name: 'migration-is-idempotent',
  statement: 'Migrating the result of a migration changes nothing.',
  suites: MIGRATION_SUITES,
  async check({ figure }, build) {
    const once = migrateFor(figure, build);
    if (!once) return undefined;
    return compareValues('figure', once.figure, migrateFor(once.figure, build, once.from)?.figure);
  },
};
