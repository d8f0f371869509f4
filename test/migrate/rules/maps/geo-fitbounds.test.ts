import { cities, withButtons } from '../parts.js';
import { testCases } from '../support.js';

testCases('geo-fitbounds', [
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
  [
    'a button that resets the fit switches it off',
    {
      from: '3',
      data: [{ type: 'scattergeo', lon: [2, 5], lat: [49, 52] }],
      layout: {
        geo: { fitbounds: 'locations' },
        updatemenus: [{ buttons: [{ method: 'relayout', args: ['geo.fitbounds', null] }] }],
      },
    },
  ],
]);
