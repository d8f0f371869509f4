import { heat } from '../parts.js';
import { testCases } from '../support.js';

testCases('heatmap-categories', [
  [
    'a heatmap with fewer rows than categories is declared',
    {
      from: '1.41',
      status: 'changed',
      data: [
        { x: [0, 1], y: ['a', 'b'] },
        { ...heat, y: ['a'] },
      ],
    },
  ],
]);
