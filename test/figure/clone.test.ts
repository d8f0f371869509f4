import { expect, test } from 'vitest';
import { clone } from '../../src/figure/clone.js';
import { deepEqual } from '../../src/figure/equal.js';

test('a clone is equal to its original and shares nothing with it', () => {
  const figure = { data: [{ x: Float64Array.of(1, NaN), y: [[NaN]] }] };
  const copy = clone(figure);
  expect(deepEqual(copy, figure)).toBe(true);
  copy.data[0].x[0] = 2;
  copy.data[0].y[0][0] = 2;
  expect(figure).toEqual({ data: [{ x: Float64Array.of(1, NaN), y: [[NaN]] }] });
  expect(deepEqual(copy, figure)).toBe(false);
});
