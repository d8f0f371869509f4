import { expect, test } from 'vitest';
import { migrate } from '../../../../src/migrate/migrate.js';
import { cities, withButtons } from '../parts.js';
import { testCases } from '../support.js';

testCases('mapbox', [
  [
    'mapbox subplots are renamed in traces, templates, buttons and frames',
    {
      ...withButtons(
        [
          { type: 'scattermapbox', ...cities },
          { type: 'densitymapbox', subplot: 'mapbox2', ...cities },
        ],
        {
          mapbox2: { zoom: 3 },
          template: {
            layout: { mapbox: { style: 'white-bg' } },
            data: { scattermapbox: [{ marker: { size: 20 } }] },
          },
        },
        ['relayout', 'mapbox2.zoom', 5],
        ['relayout', { mapbox: { style: 'carto-positron' } }],
      ),
      frames: [
        {
          name: 'a',
          data: [{ type: 'scattermapbox', lon: [0, 1] }],
          layout: { mapbox2: { pitch: 30 } },
        },
      ],
    },
  ],
  [
    'a base map from Mapbox is declared',
    {
      status: 'changed',
      data: [{ type: 'scattermapbox', ...cities }],
      layout: { mapbox: { accesstoken: 'pk.x', style: 'mapbox://styles/mapbox/dark-v10' } },
    },
  ],
]);

test('a figure with both map and mapbox subplots fails, with the manual step', () => {
  const { status, reasons } = migrate({
    data: [{ type: 'scattermapbox' }, { type: 'scattermap' }],
  });
  expect([status, reasons[0].message]).toEqual(['failed', expect.stringContaining('rename each')]);
});
