import { testCases } from '../support.js';

const from = '1.41';
const radar = { type: 'scatterpolar', r: [1, 2, 3], theta: ['a', 'b', 'c'] };
const hidden = { ...radar, visible: 'legendonly' };
const linear = (angularaxis = {}) => ({ polar: { gridshape: 'linear', angularaxis } });

testCases('empty-radar', [
  ['all are hidden', { from, status: 'changed', data: [hidden, hidden], layout: linear() }],
  [
    'none has data',
    {
      from,
      status: 'changed',
      data: [{ ...radar, r: [], theta: [] }],
      layout: linear({ type: 'category' }),
    },
  ],
  ['one is shown', { from, status: 'unchanged', data: [hidden, radar], layout: linear() }],
  [
    'the categories are listed',
    { from, status: 'unchanged', data: [hidden], layout: linear({ categoryarray: radar.theta }) },
  ],
]);
