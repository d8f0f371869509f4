import { line } from '../parts.js';
import { testCases } from '../support.js';

testCases('error-bar-color', [
  [
    'error bars keep the colour of their turn in the colourway',
    {
      from: '1.41',
      data: [
        { ...line, visible: false },
        line,
        {
          ...line,
          marker: { color: 'purple' },
          error_y: { value: 9 },
          error_x: { value: 9, thickness: 1 },
        },
      ],
    },
  ],
  [
    'a button that colours the markers leaves them alone',
    {
      from: '1.41',
      data: [{ y: [1, 3], error_y: { array: [1, 1] } }],
      layout: { updatemenus: [{ buttons: [{ args: ['marker.color', 'red'] }] }] },
    },
  ],
  [
    'one that hides an earlier trace is reported',
    {
      from: '1.41',
      status: 'changed',
      data: [{ y: [2, 2] }, { y: [1, 3], marker: { color: 'red' }, error_y: { array: [1, 1] } }],
      layout: { updatemenus: [{ buttons: [{ args: ['visible', [false, true]] }] }] },
    },
  ],
]);
