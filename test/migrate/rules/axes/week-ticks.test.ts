import { withButtons } from '../parts.js';
import { testCases } from '../support.js';

const WEEK = 604_800_000;
const data = [{ x: ['2018-09-25', '2018-10-30'], y: [1, 3] }];
const from = '1.41';

testCases('week-ticks', [
  [
    'fortnightly ticks keep their days',
    {
      from,
      data,
      layout: { xaxis: { dtick: 2 * WEEK } },
      becomes: { layout: { xaxis: { tick0: '2000-01-01' } } },
    },
  ],
  [
    'so do those of a button',
    { from, ...withButtons(data, {}, ['relayout', { 'xaxis.dtick': WEEK }]) },
  ],
  [
    'a stated first tick stays',
    { from, status: 'unchanged', data, layout: { xaxis: { dtick: WEEK, tick0: '2018-10-01' } } },
  ],
  [
    'a step that is not in use needs nothing',
    { from, status: 'unchanged', data, layout: { xaxis: { dtick: WEEK, tickmode: 'auto' } } },
  ],
  [
    'nor does the same number on a linear axis',
    { from, status: 'unchanged', data: [{ y: [0, 2e9] }], layout: { yaxis: { dtick: WEEK } } },
  ],
  [
    'another calendar is declared',
    { from, status: 'changed', data, layout: { xaxis: { dtick: WEEK, calendar: 'coptic' } } },
  ],
]);
