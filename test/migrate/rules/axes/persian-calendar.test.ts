import { testCases } from '../support.js';

testCases('persian-calendar', [
  [
    'a calendar that the template gives',
    {
      status: 'changed',
      data: [{ x: ['1404-01-01', '1404-01-02'], y: [1, 2] }],
      layout: { template: { data: { scatter: [{ xcalendar: 'persian' }] } } },
    },
  ],
  [
    'dates that did not move need nothing',
    {
      from: '2',
      status: 'unchanged',
      data: [{ x: ['1400-01-01', '1400-01-02'], y: [1, 2], xcalendar: 'persian' }],
    },
  ],
]);
