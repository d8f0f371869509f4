import { expect, it } from 'vitest';
import { histogramFigures, AS_OF_1_41 } from '../../../../properties/generators/histograms.js';
import { against, disagreements, drawOn } from '../agreement.js';
import { drawLegacy } from '../drawn.js';
import { survey } from '../survey.js';

it('the legacy model draws, and leaves in gd.data, what 1.41.3 does', async () => {
  const judge = against('1.41.3', (figure) => drawLegacy(figure));
  expect(await survey(histogramFigures(AS_OF_1_41), 80, judge)).toEqual([]);
});

it('the legacy model counts nothing for a later category trace without a start, as 1.41.3 does', async () => {
  const data = [
    { type: 'histogram', x: ['yew', 'oak', 'lime', 'pine', 'elm'] },
    { type: 'histogram', x: ['yew', 'oak', 'oak', 'elm'], xbins: { end: 6, size: 1 } },
  ];
  expect(disagreements(drawLegacy({ data }), await drawOn('1.41.3', { data }))).toEqual([]);
});
