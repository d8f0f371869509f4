import { heat } from '../parts.js';
import { testCases } from '../support.js';

testCases('heatmap-categories', [
  [
    'labels that boxes put in another order are declared',
    {
      from: '1.41',
      status: 'changed',
      data: [
        ...['b', 'a'].map((name) => ({ type: 'box', name, y: [1, 2, 3] })),
        { ...heat, x: ['a', 'b'] },
      ],
    },
  ],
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
