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
]);
