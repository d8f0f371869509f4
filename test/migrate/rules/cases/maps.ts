import { cities, withButtons } from './parts.js';

export const MAPS = [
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
  [
    'a fit outlives the centre that it overruled',
    {
      data: [{ type: 'scattergeo', ...cities }],
      layout: { geo: { fitbounds: 'locations', center: { lon: 9 }, projection: { scale: 3 } } },
    },
  ],
  [
    'a fit that plotly.js 4 will not make is declared',
    {
      status: 'changed',
      data: [{ type: 'scattergeo', ...cities }],
      layout: { geo: { fitbounds: 'locations', scope: 'usa' } },
    },
  ],
  [
    'a geo subplot with a view of its own needs nothing',
    {
      status: 'unchanged',
      data: [{ type: 'scattergeo', ...cities }],
      layout: { geo: { projection: { rotation: { lon: 9 } } } },
    },
  ],
  [
    'a geo subplot that a button replaces or resets is not fitted',
    withButtons(
      [{ type: 'scattergeo', ...cities }],
      { geo: { center: { lon: 9 } } },
      ['relayout', 'geo.center', null],
      ['relayout', { geo: { scope: 'europe' } }],
    ),
  ],
];
