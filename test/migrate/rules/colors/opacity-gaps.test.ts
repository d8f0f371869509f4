import { withButtons } from '../parts.js';
import { testCases } from '../support.js';

const marker = { opacity: [0.3, null, ''] };
const dots = { mode: 'markers', y: [1, 3, 2] };

testCases('opacity-gaps', [
  [
    'on a polar plot',
    {
      from: '1.41',
      data: [{ type: 'scatterpolar', r: [1, 2, 3], theta: [0, 9, 45], marker }],
      becomes: { data: [{ marker: { opacity: [0.3, 1, 1] } }] },
    },
  ],
  [
    'in a button',
    { from: '1.41', ...withButtons([dots], {}, ['restyle', 'marker.opacity', [marker.opacity]]) },
  ],
  [
    'bars are as they were',
    { from: '1.41', status: 'unchanged', data: [{ type: 'bar', y: [1, 3, 2], marker }] },
  ],
  ['1.58 hid them already', { from: '1', status: 'unchanged', data: [{ ...dots, marker }] }],
]);
