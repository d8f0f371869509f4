import { line, withButtons } from '../parts.js';
import { testCases } from '../support.js';

testCases('overlay-ticks', [
  [
    'an overlaying axis takes the ticks that a button gives it',
    withButtons(
      [line, { ...line, yaxis: 'y2' }],
      { yaxis2: { overlaying: 'y' } },
      ['relayout', 'yaxis2.tickvals', [1]],
      ['relayout', { yaxis2: { overlaying: 'y' } }],
    ),
  ],
  [
    'a button that clears dtick still leaves the ticks a unit apart',
    withButtons([line, { y: [1, 9], yaxis: 'y2' }], { yaxis2: { overlaying: 'y' } }, [
      'relayout',
      'yaxis2.dtick',
      null,
    ]),
  ],
]);
