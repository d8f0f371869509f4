import { expect } from 'vitest';
import { describeDifference } from '../../src/drawing/describe.js';
import { migrate } from '../../src/index.js';
import { verifyMigration } from '../../src/verify/verify.js';

/** Migrates a figure, holds the result to real plotly.js, and checks that it is a fixed point. */
export async function migrateAndVerify(releases, figure, options: any = { from: '2' }) {
  const untouched = structuredClone(figure);
  const result = migrate(figure, options);
  expect(figure).toEqual(untouched);
  if (result.status === 'failed') return { result };
  const verification = await verifyMigration(figure, result, releases, options);
  const differences = verification.outcome === 'differs' ? verification.differences : [];
  expect(differences.map((one) => `${one.step}: ${describeDifference(one)}`)).toEqual([]);
  const again = migrate(result.figure, { ...options, only: ['shared-columns', 'transforms'] });
  expect(again.changes).toEqual([]);
  return { result, verification };
}

/** Counts outcomes, so that a property cannot pass by refusing or skipping most of its figures. */
export class Tally {
  counts: Record<string, number> = {};
  total = 0;

  add({ result, verification }: any) {
    const outcome = [result.status, verification?.outcome].join(' ').trim();
    this.counts[outcome] = (this.counts[outcome] ?? 0) + 1;
    this.total++;
  }

  expectMostly(outcome: string, share: number) {
    if (process.env.FIGSHIFT_RUNS) console.log(this.counts);
    expect(this.counts[outcome] / this.total).toBeGreaterThan(share);
  }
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
