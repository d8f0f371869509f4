import { testCases } from '../support.js';

const dates = { x: ['2020-01-01', '2020-12-01'], y: [1, 2] };

testCases('date-format', [
  [
    'the ISO year in a template is declared',
    { from: '3', status: 'changed', data: [{ ...dates, mode: 'text', texttemplate: '%{x|%G}' }] },
  ],
  [
    'a directive that the source release had needs nothing',
    { from: '1', status: 'unchanged', data: [dates], layout: { xaxis: { tickformat: 'Q%q %%G' } } },
  ],
  ...[
    ['%W', 2018, 'changed'],
    ['%U', 2017, 'changed'],
    ['%W', 2017, 'unchanged'],
  ].map(([tickformat, year, status]) => [
    `${tickformat} in ${year} is ${status}`,
    {
      from: '1.41',
      status,
      data: [{ x: [`${year}-03-01`, `${year}-06-01`], y: [1, 2] }],
      layout: { xaxis: { tickformat } },
    },
  ]),
  [
    'a listed tick at midnight is declared',
    {
      from: '1',
      status: 'changed',
      data: [{ x: ['2020-01-01 22:00', '2020-01-02 02:00'], y: [1, 2] }],
      layout: { xaxis: { tickformat: '%H:%M', tickvals: ['2020-01-02'] } },
    },
  ],
  [
    'an axis that stays in the year 2000 ends in a year that begins on a Monday',
    {
      from: '1.41',
      status: 'changed',
      data: [{ x: ['2020-03-01'], y: [1] }],
      layout: { xaxis: { tickformat: '%W', autorange: false } },
    },
  ],
  [
    'so is one beyond the end of ticktext',
    {
      from: '1',
      status: 'changed',
      data: [{ x: ['2020-01-01 22:00', '2020-01-02 02:00'], y: [1, 2] }],
      layout: {
        xaxis: {
          tickformat: '%H:%M',
          tickvals: ['2020-01-01 23:00', '2020-01-02'],
          ticktext: ['late'],
        },
      },
    },
  ],
]);
