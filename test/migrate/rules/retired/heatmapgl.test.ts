import { heat, withButtons } from '../parts.js';
import { testCases } from '../support.js';

testCases('heatmapgl', [
  [
    'a button switches between heatmapgl and contour',
    withButtons(
      [{ ...heat, type: 'heatmapgl', zsmooth: false }],
      {},
      ['restyle', 'type', 'contour'],
      ['restyle', 'type', 'heatmapgl'],
    ),
  ],
]);
