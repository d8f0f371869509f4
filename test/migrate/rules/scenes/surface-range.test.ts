import { testCases } from '../support.js';

testCases('surface-range', [
  [
    'a surface with surfacecolor ignored zmin',
    {
      data: [
        {
          type: 'surface',
          z: [
            [1, 2],
            [3, 4],
          ],
          zmin: 0,
          zmax: 9,
        },
        {
          type: 'surface',
          z: [
            [1, 2],
            [3, 4],
          ],
          surfacecolor: [
            [1, 2],
            [3, 4],
          ],
          zmin: 0,
          zmax: 9,
        },
      ],
    },
  ],
]);
