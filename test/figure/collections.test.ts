import { expect, test } from 'vitest';
import { memoized } from '../../src/figure/collections.js';

test('an answer is worked out once, until the limit is reached', () => {
  const asked: number[] = [];
  const doubled = memoized(2, (number: number) => (asked.push(number), 2 * number));
  expect([0, 1, 0, 2, 0].map(doubled)).toEqual([0, 2, 0, 4, 0]);
  expect(asked).toEqual([0, 1, 2, 0]);
});
