import { testCases } from '../support.js';

const sankey = { type: 'sankey', link: { source: [0, 0], target: [1, 2], value: [1, 2] } };

testCases('sankey-positions', [
  [
    'a sankey needs nothing, with or without link colours',
    {
      from: '1.41',
      status: 'unchanged',
      data: [sankey, { ...sankey, link: { ...sankey.link, color: ['red', 'blue'] } }],
    },
  ],
]);
