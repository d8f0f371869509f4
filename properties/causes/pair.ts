import { TOO_CROWDED } from '../../src/engine/crowding.js';
import type { Painter } from '../../src/engine/painter.js';
import type { Figure } from '../../src/figure/types.js';
import { LATEST } from '../../src/figure/version.js';
import { migrate } from '../../src/migrate/migrate.js';
import type { MigrateOptions, MigrateResult } from '../../src/migrate/types.js';
import { judgeTour, type Judgement } from '../../src/verify/judge.js';
import { tourOf } from '../../src/verify/tour.js';
import type { StepDifference } from '../../src/verify/verification.js';

/** The earlier build and the later one. */
export type BuildPair<Side = Painter> = readonly [earlier: Side, later: Side];

const NO_MIGRATION: Omit<MigrateResult, 'figure'> = {
  status: 'unchanged',
  from: LATEST['4'],
  to: LATEST['4'],
  changes: [],
  reasons: [],
  warnings: [],
  heldBack: [],
};

/** How a figure differs on two builds, at first and after each control. Content comes first. */
export async function differencesOf(figure: Figure, pair: BuildPair): Promise<StepDifference[]> {
  const { undeclared, looks } = await judgeOn(
    pair,
    figure,
    { ...NO_MIGRATION, figure },
    'compared',
  );
  return [...undeclared, ...looks];
}

/** The differences that a migration leaves, sorted as `migrate --verify` sorts them. */
export async function leftByMigration(
  figure: Figure,
  result: MigrateResult,
  pair: BuildPair,
): Promise<Judgement> {
  // A figure that figshift refuses is left as it was, and the user is told so.
  if (result.status === 'failed')
    return { declared: await differencesOf(figure, pair), undeclared: [], looks: [] };
  return judgeOn(pair, figure, result, 'ignored');
}

/** The content that differs after a migration, and that no reason declares. */
export async function missedIn(
  figure: Figure,
  pair: BuildPair,
  options: MigrateOptions,
): Promise<StepDifference[]> {
  return (await leftByMigration(figure, migrate(figure, options), pair)).undeclared;
}

/** The later build may draw what the earlier one throws on, which is a difference but no loss. */
type MendedThrows = 'compared' | 'ignored';

/** Whether there is anything to compare where the earlier build ends so. */
export function setsStandard(error: string | undefined, mendedThrows: MendedThrows): boolean {
  return error === undefined || (mendedThrows === 'compared' && error !== TOO_CROWDED);
}

/** What a build shows after it has thrown is no standard, so the comparison ends at the first throw. */
async function judgeOn(
  [earlier, later]: BuildPair,
  figure: Figure,
  migration: MigrateResult,
  mendedThrows: MendedThrows,
): Promise<Judgement> {
  const calls = tourOf(figure);
  const drawings = [earlier.paint(figure, calls), later.paint(migration.figure, calls)] as const;
  // If neither answers, it is the earlier build's error that counts.
  const [first, second] = await Promise.allSettled(drawings);
  const hasNoStandard = first.status === 'fulfilled' && first.value[0]!.error !== undefined;
  if (hasNoStandard && second.status === 'rejected')
    return { declared: [], undeclared: [], looks: [] };
  const [before, after] = await Promise.all(drawings);
  const thrown = before.findIndex(({ error }, at) => (error ?? after[at]!.error) !== undefined);
  const [threw, throws] = [before[thrown]?.error, after[thrown]?.error];
  const isCompared =
    setsStandard(threw, mendedThrows) && (threw === undefined || throws === undefined);
  const steps = thrown < 0 ? before.length : thrown + Number(isCompared);
  return judgeTour(migration, calls, [before.slice(0, steps), after]);
}
