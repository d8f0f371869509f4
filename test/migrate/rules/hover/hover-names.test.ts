import { line } from '../parts.js';
import { testCases } from '../support.js';

const pie = { type: 'pie', values: [3, 5], hoverinfo: 'name' };
const from = '1.41';

testCases('hover-names', [
  [
    'a pie ignored its namelength',
    {
      from,
      data: [{ ...pie, name: 'Revenue', hoverlabel: { namelength: 5 } }],
      becomes: { data: [{ hoverlabel: { namelength: -1 } }] },
    },
  ],
  [
    'a lone pie shows no name unless asked',
    {
      from,
      status: 'unchanged',
      data: [{ type: 'pie', values: [3, 5], name: 'Revenue by region in 2018' }],
    },
  ],
  [
    'a tag within a word is declared',
    { from, status: 'changed', data: [{ ...line, name: 'CO<sub>2</sub>' }, line] },
  ],
  [
    'so is a long name with a tag',
    { from, status: 'changed', data: [{ ...line, name: '<b>Net sales</b> in all regions' }, line] },
  ],
  [
    'a short name in bold needs nothing',
    { from, status: 'unchanged', data: [{ ...line, name: '<b>Net</b>' }, line] },
  ],
  [
    "a pie's name with markup is declared too",
    {
      from: '1.41',
      status: 'changed',
      data: [{ type: 'pie', values: [1], name: 'CO<sub>2</sub>', hoverinfo: 'name' }],
    },
  ],
  [
    'a tag in the part that is cut off needs nothing',
    {
      from: '1.41',
      status: 'unchanged',
      data: [{ y: [1], name: 'Revenue by region<br>in 2018', hoverinfo: 'name' }],
    },
  ],
]);
