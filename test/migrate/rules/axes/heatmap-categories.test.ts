import { heat } from '../parts.js';
import { testCases } from '../support.js';

testCases('heatmap-categories', [
  [
    'cells without labels leave an axis of categories, and their scale with them',
    {
      from: '1.41',
      status: 'changed',
      data: [
        { type: 'heatmap', z: [[1, 2]], autocolorscale: true },
        { x: ['a', 'b'], y: [0, 1] },
      ],
    },
  ],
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
  [
    'a contour that is hidden at first is declared',
    {
      from: '1.41',
      status: 'changed',
      data: [
        {
          type: 'contour',
          x: ['a', 'b', 'a'],
          z: [
            [1, 2, 3],
            [4, 6, 5],
          ],
          visible: 'legendonly',
        },
      ],
    },
  ],
  [
    'so is a heatmap that now fills in a category without cells',
    {
      from: '1.41',
      status: 'changed',
      data: [
        {
          type: 'heatmap',
          x: ['a', 'b', 'c'],
          z: [
            [1, 2],
            [4, 6],
          ],
          connectgaps: true,
        },
      ],
    },
  ],
  [
    'the rows of a confusion matrix began at the label 0',
    {
      from: '1.41',
      status: 'changed',
      data: [{ type: 'heatmap', y: [2, 1, 0], z: [[1], [2], [3]] }],
      layout: { yaxis: { type: 'category' } },
    },
  ],
]);
