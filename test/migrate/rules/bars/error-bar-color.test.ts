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
]);
