// The table of moves in docs/binning.md, on the model and on real plotly.js.
import { expect, test } from 'vitest';
import { disagreements, drawOn } from './agreement.js';
import { drawRelease } from './drawn.js';

test.each([
  [[1, 2], 0.5, 0.75],
  [[2, 3, 7], 2, 1.5],
  [[0.5, 0.6, 1.1], 0.5, 0.25],
  [[0.5, 0.75, 1.1], 0.5, 0],
  [['2020-01-01', '2021-01-01'], 'M12', '2019-07-02 12:00'],
  [['2020-03', '2020-05'], 'M1', '2020-02-16 12:00'],
  [['2020-03-05', '2020-05-09'], 'M1', '2020-02-29 12:00'],
  [['2020-03-05 10:00', '2020-05-09'], 'M1', '2020-03-01'],
])('bins for %j of size %s start at %s', async (x, size, start) => {
  const figure = { data: [{ type: 'histogram', x, xbins: { size } }] };
  const model = drawRelease(figure, '4.3.1');
  expect(model.decisions[0].resolved.start).toBe(start);
  expect(disagreements(model, await drawOn('4.3.1', figure))).toEqual([]);
});
