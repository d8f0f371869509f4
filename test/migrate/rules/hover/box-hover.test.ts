import { testCases } from '../support.js';

testCases('box-hover', [
  [
    'a point that is jittered beyond its category had none',
    {
      from: '1.41',
      status: 'warned',
      data: [{ type: 'violin', y: [1, 2, 2, 3, 9], points: 'all', hoveron: 'points' }],
      layout: { violingroupgap: 0 },
    },
  ],
  [
    'a violin gets the warning',
    { from: '1', status: 'warned', data: [{ type: 'violin', y: [1, 2, 4, 7] }] },
  ],
  [
    'a box without hover labels does not',
    { from: '1', status: 'unchanged', data: [{ type: 'box', y: [1, 2, 4, 7], hoverinfo: 'skip' }] },
  ],
  [
    'a jittered point gave its own place',
    {
      from: '1.41',
      status: 'warned',
      data: [
        { type: 'box', x: [3, 3, 3, 3, 3], y: [3, 3, 4, 5, 9], boxpoints: 'all', pointpos: 0 },
      ],
    },
  ],
]);
