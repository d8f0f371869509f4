import type { Figure } from '../src/figure/types.js';
import { atLeast, LATEST } from '../src/figure/version.js';
import { migrate } from '../src/migrate/migrate.js';
import type { MigrateResult } from '../src/migrate/types.js';
import { hasTransforms } from '../src/model/transforms/expand.js';
import { oldHistograms, oldTransforms } from './suites/old-figures.js';
import type { Build } from './types.js';

export const MIGRATION_SUITES = [oldHistograms, oldTransforms];

const latest = new WeakMap<Figure, { key: string; result: MigrateResult }>();

/** The figure migrated for a build. Undefined if the migrator refuses it or has no such target. */
export function migrateFor(
  figure: Figure,
  { version }: Build,
  from?: string,
): MigrateResult | undefined {
  const to = ([4, 3, 2] as const).find((major) => atLeast(version, `${major}`));
  if (!to) return undefined;
  from ??= figure.data.some(hasTransforms) ? LATEST['2'] : LATEST['1.41'];
  // The invariants ask about one figure in turn, and migrating bins is a search.
  const key = `${from} ${to}`;
  if (latest.get(figure)?.key !== key)
    latest.set(figure, { key, result: migrate(figure, { from, to }) });
  const { result } = latest.get(figure)!;
  return result.status === 'failed' ? undefined : result;
}
