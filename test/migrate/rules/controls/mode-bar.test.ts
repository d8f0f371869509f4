import { line } from '../parts.js';
import { testCases } from '../support.js';

testCases('mode-bar', [
  [
    'a button of maps gets its new name',
    {
      data: [line],
      config: { modeBarButtons: [['zoomInMapbox']], modeBarButtonsToRemove: ['resetViewMapbox'] },
      becomes: {
        config: { modeBarButtons: [['zoomInMap']], modeBarButtonsToRemove: ['resetViewMap'] },
      },
    },
  ],
  [
    'the link to Chart Studio is declared',
    { status: 'changed', data: [line], config: { showLink: true } },
  ],
]);
