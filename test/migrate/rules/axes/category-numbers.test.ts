import { withButtons } from '../parts.js';
import { testCases } from '../support.js';

const from = '1.41';
const years = [{ type: 'bar', x: [2020, 2021, 2022, 2023], y: [3, 5, 4, 2] }];
const months = [{ type: 'bar', x: [1, 2, 3, 4], y: [3, 5, 4, 2] }];
const xaxis = { type: 'category' };

testCases('category-numbers', [
  [
    'an annotation that names no axis, where the first is x2',
    {
      from: '1.41',
      data: [{ type: 'bar', x: [2020, 2021, 2022], y: [3, 5, 4], xaxis: 'x2' }],
      layout: { xaxis2: { type: 'category' }, annotations: [{ x: 2021, y: 5, text: 'peak' }] },
    },
  ],
  [
    'a range from one year to another',
    {
      from,
      data: years,
      layout: { xaxis: { ...xaxis, range: ['2021', 2022] } },
      becomes: { layout: { xaxis: { range: [1, 2] } } },
    },
  ],
  [
    'a shape, and the tail of an arrow',
    {
      from,
      data: years,
      layout: {
        xaxis,
        shapes: [{ x0: 2021, x1: 2022, y0: 1, y1: 3 }],
        annotations: [{ text: 'a', x: 2020, y: 3, axref: 'x', ax: 2023 }],
      },
      becomes: { layout: { shapes: [{ x0: 1, x1: 2 }], annotations: [{ x: 0, ax: 3 }] } },
    },
  ],
  [
    'a count that is also a name is spelt apart',
    {
      from,
      data: months,
      layout: {
        xaxis: { ...xaxis, range: [2, 4] },
        annotations: [{ text: 'a', x: 3, y: 3 }],
        shapes: [{ x0: 2, x1: 3, y0: 1, y1: 3 }],
      },
      becomes: { layout: { xaxis: { range: ['1.0', '3.0'] }, annotations: [{ x: '2.0' }] } },
    },
  ],
  [
    'counts, words, the paper and an automatic range stay',
    {
      from,
      status: 'unchanged',
      data: months,
      layout: {
        xaxis: { ...xaxis, range: [1, 4], autorange: true },
        annotations: [
          { text: 'a', x: 1.5, y: 3, ax: 2 },
          { text: 'b', xref: 'paper', x: 1, y: 3 },
        ],
      },
    },
  ],
  [
    'categories that a button can change are declared',
    {
      from,
      status: 'changed',
      ...withButtons(years, { xaxis: { ...xaxis, range: [2021, 2022] } }, [
        'restyle',
        { x: [[2019, 2020, 2021, 2022]] },
      ]),
    },
  ],
  [
    'so is an annotation among them',
    {
      from,
      status: 'changed',
      ...withButtons(years, { xaxis, annotations: [{ text: 'a', x: 2021, y: 3 }] }, [
        'relayout',
        { showlegend: true },
      ]),
    },
  ],
  [
    'and one whose count changes once a hidden trace shows',
    {
      from,
      status: 'changed',
      data: [
        { x: [2018, 2019], y: [1, 2], visible: 'legendonly' },
        { x: [2020, 2021], y: [1, 2] },
      ],
      layout: { xaxis, annotations: [{ text: 'a', x: 2021, y: 2 }] },
    },
  ],
  [
    'ticks still start at the year that was named',
    {
      from,
      data: [{ x: [2018, 2019, 2020, 2021, 2022], y: [1, 2, 3, 4, 5] }],
      layout: { xaxis: { ...xaxis, tick0: 2020, dtick: 3 } },
      becomes: { layout: { xaxis: { tick0: 2 } } },
    },
  ],
  [
    'and without tick0 at the category 0',
    {
      from,
      data: [{ x: [-10, 0, 10, 20], y: [1, 2, 3, 4] }],
      layout: { xaxis: { ...xaxis, dtick: 2 } },
      becomes: { layout: { xaxis: { tick0: 1 } } },
    },
  ],
]);
