import { heat, withButtons } from '../parts.js';
import { testCases } from '../support.js';

testCases('unused-attributes', [
  [
    'a colour range that a button brings into use stays',
    {
      from: '1.41',
      status: 'unchanged',
      ...withButtons([{ ...heat, zauto: true, zmin: 1, zmax: 2 }], {}, ['restyle', 'zauto', false]),
    },
  ],
]);
