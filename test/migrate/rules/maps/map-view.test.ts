import { cities } from '../parts.js';
import { testCases } from '../support.js';

testCases('map-view', [
  [
    'a map with a view of its own needs nothing',
    {
      from: '3',
      status: 'unchanged',
      data: [{ type: 'scattermap', ...cities }],
      layout: { map: { center: { lon: 3, lat: 50 }, zoom: 4 } },
    },
  ],
]);
