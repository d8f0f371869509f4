import { expect, test } from 'vitest';
import { compareTicks } from '../../../src/drawing/painted/ticks.js';

const ticks = (values: number[], spell: (value: number) => string = String): any =>
  values.map((value) => [value, spell(value)]);
const percent = (value) => `${value}.0%`;

test.each<[string, any, any, any, boolean]>([
  [
    'the same values spelt otherwise',
    ticks([0, 1, 2]),
    ticks([0, 1, 2], percent),
    'automatic',
    true,
  ],
  ['a lone listed tick that gains its label', ticks([1], () => ''), ticks([1]), 'listed', true],
  ['other round values', ticks([0, 1, 2, 3, 4]), ticks([0, 2, 4]), 'automatic', false],
  [
    'one more value, and all spelt otherwise',
    ticks([0, 1, 2]),
    ticks([0, 1, 2, 3], percent),
    'automatic',
    true,
  ],
  [
    'another step under a format that changed',
    ticks([0, 1, 2, 3, 4]),
    ticks([0, 2, 4], percent),
    'formatted',
    true,
  ],
  ['another step than the figure chose', ticks([0, 1, 2, 3, 4]), ticks([0, 2, 4]), 'stepped', true],
  [
    'the same steps, summed otherwise',
    ticks([0, 0.7, 1.4]),
    ticks([0, 0.70000000001, 1.4], (value) => `${+value.toFixed(1)}`),
    'stepped',
    false,
  ],
  ['a listed value that comes into view', ticks([1, 5]), ticks([1, 5, 9]), 'listed', false],
  [
    'a blank label that gets a text',
    [
      [1, '1'],
      [1.5, ''],
    ],
    [
      [1, '1'],
      [1.5, '2'],
    ],
    'formatted',
    true,
  ],
  ['labels that all go', ticks([0, 1]), [], 'automatic', true],
  [
    'the sign of zero and of minus',
    [
      [-1, '-1'],
      [1e-17, '-0.0'],
    ],
    [
      [-1, '−1'],
      [0, '0.0'],
    ],
    'formatted',
    false,
  ],
  [
    'the year moving to a new first tick',
    [
      [2, 'Feb\n2021'],
      [3, 'Mar'],
      [4, 'Apr'],
    ],
    [
      [1, 'Jan\n2021'],
      [2, 'Feb'],
      [3, 'Mar'],
      [4, 'Apr'],
    ],
    'automatic',
    false,
  ],
])('%s', (_, before, after, follow, isContent) => {
  expect(compareTicks(before, after, 'ticks', follow).length > 0).toBe(isContent);
});
