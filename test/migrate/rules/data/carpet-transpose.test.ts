import { figureFrom } from '../../../../properties/schema/recipe.js';
import { testCases } from '../support.js';

const onCarpet = (set) =>
  figureFrom({ data: [{ type: 'carpet' }, { type: 'contourcarpet', ...set }] });

testCases('carpet-transpose', [
  [
    'a transposed grid is declared',
    { from: '1.41', status: 'changed', ...onCarpet({ transpose: true }) },
  ],
  ['1.58 ignored it already', { from: '1', status: 'unchanged', ...onCarpet({ transpose: true }) }],
]);
