import { testCases } from '../support.js';

testCases('subplot-axis-type', [
  [
    "a scene's axis keeps the type that repeated text gave it",
    {
      from: '1.41',
      data: [
        { type: 'scatter3d', x: ['a', 'a', 'a', 'b', 5], y: [1, 2, 3, 4, 5], z: [1, 2, 3, 4, 5] },
      ],
    },
  ],
  [
    'a scene keeps the type that a trace outside it gave it',
    {
      from: '1.41',
      data: [
        { x: ['a'], y: [1] },
        { type: 'scatter3d', x: [1, 2], y: [1, 2], z: [1, 2] },
      ],
    },
  ],
]);
