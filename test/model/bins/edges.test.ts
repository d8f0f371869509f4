import { expect, test } from 'vitest';
import { formatDate, parseDate } from '../../../src/model/axis/dates.js';
import { addDecimals, decimalAdder, Ruler } from '../../../src/model/bins/edges.js';
import { disagreements, drawOn } from './agreement.js';
import { drawRelease } from './drawn.js';

test('sums of decimals stay short, and sums of long numbers stay as they are', () => {
  expect([addDecimals(0.1, 0.2), addDecimals(1.1, 2.2)]).toEqual([0.3, 3.3]);
  expect(addDecimals(Math.PI, Math.E)).toBe(Math.PI + Math.E);
});

test('only a release cuts an edge where that moves it noticeably', () => {
  const [edge, size] = [1e10 + 0.38, 0.07];
  expect(decimalAdder(Infinity)(edge, size)).toBe(1e10 + 0.4);
  expect(addDecimals(edge, size)).toBeCloseTo(1e10 + 0.45, 4);
});

test.each([
  ['2021-03-10', '2021-03-31'],
  ['2021-06-10', '2021-06-28'],
])('on a grid of months from January 28, the edge above %s is %s', async (sample, edge) => {
  const start = '2021-01-28';
  const ruler = new Ruler('M1', 'gregorian', addDecimals);
  expect(formatDate(ruler.ceiling(parseDate(sample), parseDate(start)))).toBe(edge);
  const data = [
    { type: 'histogram', x: ['2021-02-01'], xbins: { start, size: 'M1' } },
    { type: 'histogram', x: [sample] },
  ];
  expect(disagreements(drawRelease({ data }, '4.3.1'), await drawOn('4.3.1', { data }))).toEqual(
    [],
  );
});
