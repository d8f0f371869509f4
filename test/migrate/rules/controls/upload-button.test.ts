import { line } from '../parts.js';
import { testCases } from '../support.js';

testCases('upload-button', [
  [
    'a button that was removed by its old name stays away',
    {
      becomes: { config: { showSendToCloud: false } },
      data: [line],
      config: { showSendToCloud: true, modeBarButtonsToRemove: ['sendDataToCloud'] },
    },
  ],
  [
    'a figure without a mode bar needs nothing',
    { status: 'unchanged', data: [line], config: { displayModeBar: false } },
  ],
  [
    'nor does one that asks for the button',
    { from: '3', status: 'unchanged', data: [line], config: { showSendToCloud: true } },
  ],
]);
