import { defineCorrections } from '../shared/corrections.js';
import { statedValue } from '../shared/stated.js';

export const histogram2dSmoothing = defineCorrections(
  {
    name: 'histogram2d-smoothing',
    description:
      "Reports `zsmooth: 'fast'` on a `histogram2d`. Since plotly.js 2.23 it is switched off unless the samples are evenly spaced, so the figure is `changed`.",
    sign: { name: /^zsmooth$/, when: (value) => value === 'fast' },
    example: {
      from: '1',
      figure: {
        data: [{ type: 'histogram2d', x: [1, 2, 2, 9], y: [1, 4, 4, 5], zsmooth: 'fast' }],
      },
    },
  },
  [
    {
      since: '2.23',
      types: /^histogram2d$/,
      attribute: 'zsmooth',
      affects: (trace) => statedValue(trace, 'zsmooth') === 'fast',
      message: "'fast' blurred the cells; they now have sharp edges, and 'best' blurs them",
      aspects: ['style'],
      paths: ['zsmooth'],
    },
  ],
);
