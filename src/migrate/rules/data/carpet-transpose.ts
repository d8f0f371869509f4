import { defineCorrections } from '../shared/corrections.js';
import { statedValue } from '../shared/stated.js';

export const carpetTranspose = defineCorrections(
  {
    name: 'carpet-transpose',
    description:
      'Reports `transpose: true` on a `contourcarpet`, which plotly.js ignores since 1.48. The figure is `changed`.',
    sign: { name: /^transpose$/, when: (isTurned) => isTurned === true },
    example: {
      from: '1.41',
      figure: {
        data: [
          {
            type: 'carpet',
            a: [1, 2],
            b: [1, 2],
            y: [
              [1, 2],
              [4, 7],
            ],
          },
          {
            type: 'contourcarpet',
            a: [1, 2],
            b: [1, 2],
            z: [
              [1, 2],
              [6, 9],
            ],
            transpose: true,
          },
        ],
      },
    },
  },
  [
    {
      since: '1.48',
      types: /^contourcarpet$/,
      attribute: 'transpose',
      affects: (trace) => statedValue(trace, 'transpose') === true,
      message: 'this turned z on a carpet; it is now ignored, so transpose z itself',
      aspects: ['points', 'style', 'text', 'error'],
    },
  ],
);
