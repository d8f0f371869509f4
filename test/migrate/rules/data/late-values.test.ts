import { testCases } from '../support.js';

const levels = [
  ['a', 'a', 'b'],
  ['p', 'q', 'p'],
];

testCases('late-values', [
  [
    'two levels of categories',
    { from: '1.41', status: 'changed', data: [{ type: 'bar', x: levels, y: [1, 2, 3] }] },
  ],
  [
    '%{xother}',
    { from: '1', status: 'changed', data: [{ y: [1, 2], hovertemplate: '%{y}%{xother}' }] },
  ],
  [
    'the place of a bar that has no list of them',
    {
      from: '1',
      status: 'changed',
      data: [{ type: 'bar', y: [1, 2], textposition: 'auto', texttemplate: '%{x}' }],
    },
  ],
  [
    'a time zone without minutes is declared',
    {
      from: '1.41',
      status: 'changed',
      data: [{ x: ['2020-01-01T10:00+01', '2020-01-02T10:00+01'], y: [1, 2] }],
    },
  ],
  [
    'a threshold at 0 is declared',
    {
      unseen: true,
      from: '1',
      status: 'changed',
      data: [
        {
          type: 'indicator',
          mode: 'gauge',
          value: 3,
          gauge: { axis: { range: [-5, 5] }, threshold: { value: 0, line: { color: 'red' } } },
        },
      ],
    },
  ],
  [
    'a slice of twenty billion is declared',
    {
      from: '1.41',
      status: 'changed',
      data: [{ type: 'pie', values: [2e10, 3e9], textinfo: 'value' }],
    },
  ],
  [
    'one of two billion was spelt right',
    {
      from: '1.41',
      status: 'unchanged',
      data: [{ type: 'pie', values: [2e9, 3e11], textinfo: 'value' }],
    },
  ],
  [
    'a grid of customdata as bdata',
    {
      status: 'changed',
      data: [
        {
          type: 'heatmap',
          z: [[1, 2]],
          customdata: { dtype: 'f8', bdata: 'AAAAAAAA8D8AAAAAAAAAQA==', shape: '1, 2' },
          hovertemplate: '%{customdata}',
        },
      ],
    },
  ],
]);
