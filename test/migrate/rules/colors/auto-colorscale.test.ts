import { withButtons } from '../parts.js';
import { testCases } from '../support.js';

testCases('auto-colorscale', [
  [
    'values of the same sign keep their scale by themselves',
    {
      from: '1.41',
      status: 'unchanged',
      ...withButtons([{ mode: 'markers', y: [1, 3], marker: { color: [1, 3] } }], {}, [
        'restyle',
        'marker.color',
        [[2, 9]],
      ]),
    },
  ],
]);
