import { withButtons } from '../parts.js';
import { testCases } from '../support.js';

const indicator = { type: 'indicator', mode: 'delta', value: 374, delta: { reference: 300 } };

testCases('delta-format', [
  [
    'a button that makes the delta relative sets the format too',
    { from: '1', ...withButtons([indicator], {}, ['restyle', 'delta.relative', true]) },
  ],
  [
    'a format in the template counts',
    {
      from: '1',
      status: 'unchanged',
      data: [{ ...indicator, delta: { reference: 300, relative: true } }],
      layout: { template: { data: { indicator: [{ delta: { valueformat: '.1%' } }] } } },
    },
  ],
]);
