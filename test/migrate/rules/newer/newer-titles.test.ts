import { line } from '../parts.js';
import { testCases } from '../support.js';

testCases('newer-titles', [
  [
    'a release that read title.text gets no warning',
    { from: '1', status: 'unchanged', data: [line], layout: { title: { text: 'a' } } },
  ],
]);
