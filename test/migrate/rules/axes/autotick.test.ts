import { line, withButtons } from '../parts.js';
import { testCases } from '../support.js';

testCases('autotick', [
  [
    'autotick overrules dtick, and tickmode overrules autotick',
    {
      data: [line],
      layout: { xaxis: { autotick: true, dtick: 5 }, yaxis: { autotick: false, tickmode: 'auto' } },
    },
  ],
  [
    'autotick is read in a replaced axis',
    withButtons(
      [line],
      {},
      ['relayout', 'yaxis.autotick', true],
      ['relayout', { xaxis: { autotick: false } }],
    ),
  ],
  [
    'a button that sets it alone is reported',
    { status: 'changed', ...withButtons([line], {}, ['relayout', 'yaxis.autotick', false]) },
  ],
]);
