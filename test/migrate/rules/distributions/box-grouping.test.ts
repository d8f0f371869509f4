import { testCases } from '../support.js';

testCases('box-grouping', [
  [
    'a shared position at which one trace has only a gap',
    {
      from: '1.41',
      data: [
        { type: 'box', x: ['a', 'b', 'b'], y: [1, 2, 4] },
        { type: 'box', x: ['b', 'c', 'c'], y: [null, 3, 7] },
      ],
      layout: { boxmode: 'group' },
    },
  ],
  [
    'boxes that share a position stay grouped',
    {
      from: '1.41',
      status: 'unchanged',
      data: [
        [1, 2],
        [2, 7],
      ].map((y) => ({ type: 'box', x: ['a', 'a'], y })),
      layout: { boxmode: 'group' },
    },
  ],
  [
    'a box without positions stands at its number, which another trace can share',
    {
      from: '1.41',
      status: 'unchanged',
      data: [
        { type: 'box', x: [1, 1, 2, 2], y: [1, 2, 3, 5] },
        { type: 'box', y: [1, 2, 4] },
      ],
      layout: { boxmode: 'group' },
    },
  ],
  [
    'a box that is switched on later does not join a group',
    {
      from: '1.41',
      data: [
        { type: 'box', y: [1, 2, 4] },
        { type: 'box', y: [2, 3, 7], visible: 'legendonly' },
      ],
      layout: { boxmode: 'group' },
    },
  ],
]);
