import { line } from '../parts.js';
import { testCases } from '../support.js';

testCases('newer-toggles', [
  [
    'a release that read args2 keeps it',
    {
      from: '1',
      status: 'unchanged',
      data: [line],
      layout: { updatemenus: [{ buttons: [{ args: ['opacity', 0.5], args2: ['opacity', 1] }] }] },
    },
  ],
]);
