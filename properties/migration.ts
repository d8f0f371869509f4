import type { Figure } from '../src/figure/types.js';
import { atLeast, LATEST } from '../src/figure/version.js';
import { migrate } from '../src/migrate/migrate.js';
import type { MigrateResult } from '../src/migrate/types.js';
import { hasTransforms } from '../src/transforms/expand.js';
import { oldHistograms, oldTransforms } from './suites/old-figures.js';
import type { Build } from './types.js';

export const MIGRATION_SUITES = [oldHistograms, oldTransforms];

/** The figure migrated for a build. Undefined if the migrator refuses it or has no such target. */
export function migrateFor(
  figure: Figure,
  { version }: Build,
  from?: string,
): MigrateResult | undefined {
  const to = ([4, 3, 2] as const).find((major) => atLeast(version, `${major}`));
  if (!to) return undefined;
  from ??= figure.data.some(hasTransforms) ? LATEST['2'] : LATEST['1.41'];
  const result = migrate(figure, { from, to });
  return result.status === 'failed' ? undefined : result;
}
