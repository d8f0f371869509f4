import { testCases } from '../support.js';

testCases('hover-neighbours', [
  [
    'a mode that was the default gets a warning',
    {
      from: '1',
      status: 'warned',
      data: [
        { x: [1, 2, 50], y: [2, 2, 2] },
        { x: [1, 50], y: [5, 6] },
      ],
    },
  ],
  [
    'points that are far apart need nothing',
    {
      from: '1',
      status: 'unchanged',
      data: [
        { x: [1, 25, 50], y: [2, 2, 2] },
        { x: [1, 50], y: [5, 6] },
      ],
      layout: { hovermode: 'x' },
    },
  ],
]);
