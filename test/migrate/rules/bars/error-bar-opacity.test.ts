import { line } from '../parts.js';
import { testCases } from '../support.js';

testCases('error-bar-opacity', [
  [
    'the opacity joins a named colour',
    {
      from: '2',
      status: 'migrated',
      data: [{ ...line, error_y: { value: 9, color: 'red', opacity: 0.5 } }],
    },
  ],
]);
