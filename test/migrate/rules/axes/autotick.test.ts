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
    'autotick is read in a replaced axis and not on its own',
    withButtons(
      [line],
      {},
      ['relayout', 'yaxis.autotick', true],
      ['relayout', { xaxis: { autotick: false } }],
    ),
  ],
]);
