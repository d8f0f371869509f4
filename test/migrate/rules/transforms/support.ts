import fc from 'fast-check';
import { expect } from 'vitest';
import { describeDifference } from '../../../../src/drawing/describe.js';
import { migrate } from '../../../../src/index.js';
import { verifyMigration } from '../../../../src/verify/verify.js';
import { runs } from '../../../support/runs.js';

/** Migrates a figure, holds the result to real plotly.js, and checks that it is a fixed point. */
export async function migrateAndVerify(releases, figure, options: any = { from: '2' }) {
  const untouched = structuredClone(figure);
  const result = migrate(figure, options);
  expect(figure).toEqual(untouched);
  if (result.status === 'failed') return { result };
  const verification = await verifyMigration(figure, result, releases, options);
  const differences = verification.outcome === 'differs' ? verification.differences : [];
  expect(
    differences,
    differences.map((one) => `${one.step}: ${describeDifference(one)}`)[0],
  ).toEqual([]);
  const again = migrate(result.figure, { ...options, only: ['shared-columns', 'transforms'] });
  expect(again.changes).toEqual([]);
  return { result, verification };
}

const BATCH = 50;

/**
 * Checks generated figures and lists all that fail, since a long run is too dear to stop at the first.
 * Gives the share that verified without a reason, so that a test cannot pass by refusing most figures.
 */
export async function shareVerified(figures, quick: number, check) {
  const parameters = runs(quick);
  const [failures, outcomes]: [string[], Record<string, number>] = [[], {}];
  let batch: unknown[] = [];
  for (let at = 0; at < parameters.numRuns; at++) {
    if (at % BATCH === 0) {
      const numRuns = Math.min(BATCH, parameters.numRuns - at);
      batch = fc.sample(figures, { numRuns, seed: parameters.seed + at * 1000 });
    }
    const figure = batch[at % BATCH];
    try {
      const { result, verification } = await check(figure);
      const outcome = [result.status, verification?.outcome].join(' ').trim();
      outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
    } catch (error) {
      failures.push(`figure ${at}: ${fc.stringify(figure)}\n${error.message}`);
      console.error(failures.at(-1));
    }
    if (process.env.FIGSHIFT_RUNS && ((at + 1) % BATCH === 0 || at + 1 === parameters.numRuns))
      console.log(`${at + 1} figures, ${failures.length} failed: ${JSON.stringify(outcomes)}`);
  }
  expect(failures).toEqual([]);
  const same = (outcomes['migrated verified'] ?? 0) + (outcomes['unchanged verified'] ?? 0);
  return same / parameters.numRuns;
}

export const x = [1, 2, 3, 4, 5, 6];
export const y = [3, 1, 4, 1, 5, 9];
export const letters = ['a', 'b', 'a', 'b', 'a', 'c'];
export const kinds = ['p', 'q', 'p', 'r', 'q', 'p'];

export const groupby = (more = {}) => ({ type: 'groupby', groups: letters, ...more });
export const styled = (value, target = 'a') => groupby({ styles: [{ target, value }] });
/** Keeps the rows after the first `value`. */
export const after = (value, more = {}) => ({
  type: 'filter',
  target: x,
  operation: '>',
  value,
  ...more,
});
export const aggregate = (target, func, groups: unknown = letters) => ({
  type: 'aggregate',
  groups,
  aggregations: [{ target, func }],
});
export const figureOf = (trace, ...transforms) => ({ data: [{ ...trace, transforms }] });
export const menu = (...calls) => ({ buttons: calls.map((args) => ({ args })) });
export const laidOut = (figure, layout) => ({ ...figure, layout });

/** Two menus that each set a filter, which no plain traces can follow. */
export const combined = laidOut(
  figureOf({ type: 'bar', x, y }, after(1), after(0, { target: 'y' })),
  {
    title: 'Harvest',
    updatemenus: [0, 1].map((at) =>
      menu([`transforms[${at}].value`, 1], [`transforms[${at}].value`, 3]),
    ),
  },
);
