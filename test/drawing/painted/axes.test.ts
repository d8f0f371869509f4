import { expect, test } from 'vitest';
import { blankPainted } from '../../../src/drawing/paint.js';
import { compareAxisPaint } from '../../../src/drawing/painted/axes.js';

const automatic = (range, isEmpty = false): any => ({
  ...blankPainted(),
  title: blankPainted(),
  ticks: 'automatic',
  view: { range, automaticEnds: 2, cutsOff: false, isEmpty, isTied: false },
});

test.each([
  ['more padding', automatic([0, 10]), automatic([-1, 12]), 'look'],
  ['data squeezed into a corner', automatic([0, 4]), automatic([0, 2040]), 'content'],
  ['the reverse', automatic([0, 2040]), automatic([0, 4]), 'content'],
  ['an axis without data', automatic([6, 60], true), automatic([-1, 4], true), 'look'],
])('an automatic range with %s', (_, was, is, kind) => {
  expect(compareAxisPaint(was, is, 'axes.x', true)).toMatchObject([{ kind }]);
});
