import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { isTypedArray } from '../../src/figure/arrays.js';
import type { Case, Suite } from '../types.js';
import { Dice } from '../dice.js';

/** A suite's cases as a fast-check arbitrary. */
export function casesOf(suite: Suite): fc.Arbitrary<Case> {
  return fc.nat(suite.runs - 1).chain((run) => casesAt(suite, run));
}

/** One case, which depends on nothing but these three. */
export function caseAt(suite: Suite, run: number, seed: number): Case {
  const own = createHash('sha256').update(`${seed} ${suite.name} ${run}`).digest().readInt32LE();
  return fc.sample(casesAt(suite, run), { seed: own, numRuns: 1, unbiased: true })[0]!;
}

function casesAt(suite: Suite, run: number): fc.Arbitrary<Case> {
  return fc.gen().map((generate) => asJson(suite.make(new Dice(generate), run)));
}

function asJson(made: Case): Case {
  const text = JSON.stringify(made, (_, value) => (isTypedArray(value) ? [...value] : value));
  return JSON.parse(text) as Case;
}
