import { testCases } from '../support.js';

testCases('persian-calendar', [
  [
    'dates that did not move need nothing',
    {
      from: '2',
      status: 'unchanged',
      data: [{ x: ['1400-01-01', '1400-01-02'], y: [1, 2], xcalendar: 'persian' }],
    },
  ],
]);
