import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../support/runs.js';
import { judge } from './agreement.js';
import { Browser } from './page.js';
import { sequences } from './sequences.js';

test('calls and clicks on frozen data give the drawings of real 2.35.3 on wrapped 4.3.1', async () => {
  const [old, wrapped] = [new Browser('2'), new Browser('4')];
  const seen = { sequences: 0, exact: 0, states: 0, faults: {} };
  await fc.assert(
    fc.asyncProperty(sequences, async (sequence) => {
      const { states, faults, unexplained } = await judge(old, wrapped, sequence);
      expect(unexplained).toEqual([]);
      seen.sequences++;
      seen.states += states;
      if (faults.length === 0) seen.exact++;
      for (const fault of new Set(faults)) seen.faults[fault] = (seen.faults[fault] ?? 0) + 1;
    }),
    runs(24),
  );
  if (process.env.FIGSHIFT_RUNS) console.log(seen);
  // The faults of 2.35.3 must not be what makes this pass.
  expect(seen.exact / seen.sequences).toBeGreaterThan(0.7);
});
