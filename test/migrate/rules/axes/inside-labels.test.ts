import { testCases } from '../support.js';

const listing = (tickvals, more = {}) => ({
  from: '1',
  data: [{ y: [14, 31, 22] }],
  layout: { yaxis: { ticklabelposition: 'inside top', tickvals, ...more } },
});

testCases('inside-labels', [
  ['ticks beyond the data are declared', { ...listing([50, 100]), status: 'changed' }],
  ['so are ticks beyond a range', { ...listing([20], { range: [25, 35] }), status: 'changed' }],
  ['one tick in view is enough', { ...listing([20, 100]), status: 'unchanged' }],
  [
    'a list that is not used needs nothing',
    { ...listing([], { tickmode: 'auto' }), status: 'unchanged' },
  ],
]);
