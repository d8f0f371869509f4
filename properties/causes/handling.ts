import { atLeast } from '../../src/figure/version.js';
import { migrate } from '../../src/migrate/migrate.js';
import type { MigrateOptions, MigrateResult, Note } from '../../src/migrate/types.js';
import type { StepDifference } from '../../src/verify/verification.js';
import { releaseOf } from '../gate/open.js';
import { figureFrom, type Recipe } from '../schema/recipe.js';
import { leftByMigration, type BuildPair } from './pair.js';
import { signatureOf } from './signature.js';

/** What `figshift migrate` does about a change. */
export interface Handling {
  /** An edit keeps it; a reason reports it; or figshift says nothing. */
  outcome: 'kept' | 'declared' | 'missed';
  rules: string[];
}

/** The migration between the versions that two builds state, if figshift has one. A later target than it knows counts as 4. */
export function migrationBetween(earlier: string, later: string): MigrateOptions | undefined {
  const [from, to] = [releaseOf(earlier), releaseOf(later)];
  if (!from || !to || !atLeast(to, '2') || atLeast(from, '5') || !atLeast(to, from))
    return undefined;
  return { from, to: atLeast(to, '4') ? 4 : atLeast(to, '3') ? 3 : 2 };
}

/** Migrates a cause's smallest figure, and draws it to see what became of the difference. */
export async function handlingOf(
  recipe: Recipe,
  difference: StepDifference,
  pair: BuildPair,
  options: MigrateOptions,
): Promise<Handling> {
  const figure = figureFrom(recipe);
  const isIt = (one: StepDifference): boolean =>
    signatureOf(one, recipe) === signatureOf(difference, recipe);
  const outcomeOf = async (result: MigrateResult): Promise<Handling['outcome']> => {
    const { undeclared, declared, looks } = await leftByMigration(figure, result, pair);
    return [...undeclared, ...looks].some(isIt)
      ? 'missed'
      : declared.some(isIt)
        ? 'declared'
        : 'kept';
  };
  const result = migrate(figure, options);
  const speaking = [...new Set(notesWithEffect(result).map(({ rule }) => rule))];
  const outcome = speaking.length > 0 ? await outcomeOf(result) : 'missed';
  if (outcome === 'missed') return { outcome, rules: [] };
  const needed: string[] = [];
  for (const rule of speaking.length > 1 ? speaking : []) {
    if ((await outcomeOf(migrate(figure, { ...options, skip: [rule] }))) !== outcome)
      needed.push(rule);
  }
  return { outcome, rules: needed.length > 0 ? needed : speaking };
}

/** The notes that keep or excuse a difference. */
export function notesWithEffect({ changes, reasons, warnings }: MigrateResult): Note[] {
  return [...changes, ...reasons, ...warnings.filter(({ scope }) => scope)];
}
