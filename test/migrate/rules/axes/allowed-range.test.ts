import { testCases } from '../support.js';

testCases('allowed-range', [
  [
    'a radial axis is declared',
    {
      status: 'changed',
      data: [{ type: 'scatterpolar', r: [0, 10], theta: [0, 90] }],
      layout: { polar: { radialaxis: { minallowed: 5, maxallowed: 7 } } },
    },
  ],
  [
    'a date axis that threw is declared',
    {
      status: 'changed',
      unseen: true,
      data: [{ x: ['2020-01-01', '2020-03-01'], y: [1, 2] }],
      layout: { xaxis: { minallowed: '2019-12-01' } },
    },
  ],
  [
    'a limit of zero needs nothing',
    {
      status: 'unchanged',
      data: [{ y: [20, 30] }],
      layout: { yaxis: { minallowed: 0, maxallowed: 50 } },
    },
  ],
  [
    'a limit beyond all the data is declared',
    { status: 'changed', data: [{ y: [0.1, 0.3] }], layout: { yaxis: { minallowed: 2 } } },
  ],
  [
    'on a log axis a limit counts decades',
    { status: 'changed', data: [{ y: [1, 4] }], layout: { yaxis: { type: 'log', minallowed: 1 } } },
  ],
]);
