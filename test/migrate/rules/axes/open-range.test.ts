import { line } from '../parts.js';
import { testCases } from '../support.js';

testCases('open-range', [
  [
    'a reversed axis and a radial axis show all their data',
    {
      from: '1',
      data: [line, { type: 'scatterpolar', r: [1, 9], theta: [0, 90] }],
      layout: {
        yaxis: { range: [2, null], autorange: 'reversed' },
        polar: { radialaxis: { range: [null, 5] } },
      },
    },
  ],
  [
    "the template's range does not take over",
    {
      from: '1',
      data: [line],
      layout: { yaxis: { range: [null, 2] }, template: { layout: { yaxis: { range: [0, 1] } } } },
    },
  ],
  [
    'a range in the template goes too',
    { from: '1', data: [line], layout: { template: { layout: { yaxis: { range: [null, 2] } } } } },
  ],
  [
    'an end that was made up is declared',
    {
      from: '1',
      status: 'changed',
      data: [line],
      layout: { yaxis: { range: [1, null], autorange: false } },
    },
  ],
  [
    'a release that obeyed it needs nothing',
    { status: 'unchanged', data: [line], layout: { yaxis: { range: [null, 2] } } },
  ],
  [
    'a negative end turned the axis, which stays turned',
    {
      from: '1',
      data: [line],
      layout: { yaxis: { range: [-6, null] } },
      becomes: { layout: { yaxis: { autorange: 'reversed' } } },
    },
  ],
  [
    'also beside autorange',
    { from: '1', data: [line], layout: { yaxis: { range: [null, -4], autorange: true } } },
  ],
]);
