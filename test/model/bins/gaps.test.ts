import fc from 'fast-check';
import { expect, it } from 'vitest';
import { gapScanFor, narrowestGap } from '../../../src/model/axis/spacing.js';
import { leastGap } from '../../../src/model/bins/gaps.js';
import { runs } from '../../support/runs.js';

it('the short cut to the least gap among many samples is taken only where it cannot matter', () => {
  const lists = fc.tuple(
    fc.constantFrom(3, 50, 1e6),
    fc.integer({ min: 1, max: 1000 }),
    fc.constantFrom(0.5, 2, 300),
    fc.boolean(),
  );
  const property = fc.property(lists, ([range, stride, enough, fromPrevious]) => {
    const values = Float64Array.from({ length: 3000 }, (_, at) => (at * at * stride) % range);
    const sorted = values.toSorted();
    const scan = gapScanFor(sorted, fromPrevious);
    expect(Math.max(enough, leastGap(values, scan, enough))).toBe(
      Math.max(enough, narrowestGap(sorted, scan)),
    );
  });
  fc.assert(property, runs(40));
});
