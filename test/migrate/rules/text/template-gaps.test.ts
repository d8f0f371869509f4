import { line, withButtons } from '../parts.js';
import { testCases } from '../support.js';

const labelled = { ...line, mode: 'text' };

testCases('template-gaps', [
  [
    'a null that becomes a zero is declared',
    {
      status: 'changed',
      data: [{ ...labelled, customdata: [[1], [null], [3]], texttemplate: '%{customdata[0]:.2f}' }],
    },
  ],
  [
    'a variable that no array holds is declared',
    { status: 'changed', data: [{ type: 'pie', values: [1, 2], texttemplate: '%{share}' }] },
  ],
  [
    'text that a button cuts short is declared',
    {
      status: 'changed',
      ...withButtons([{ ...labelled, text: ['a', 'b', 'c'], texttemplate: '%{text}' }], {}, [
        'restyle',
        'text',
        [['a']],
      ]),
    },
  ],
  [
    'a name that only hover labels know is declared',
    { status: 'changed', data: [{ ...labelled, texttemplate: '%{fullData.name}' }] },
  ],
  [
    'the slope of a rectangle is declared',
    {
      status: 'changed',
      data: [line],
      layout: {
        shapes: [
          { type: 'rect', x0: 0, x1: 1, y0: 1, y1: 2, label: { texttemplate: '%{dx*2} %{slope}' } },
        ],
      },
    },
  ],
  [
    'a gap at a point that is not drawn needs nothing',
    {
      status: 'unchanged',
      data: [{ mode: 'text', y: [1, null], text: ['a'], texttemplate: '%{text} %{y} ' }],
    },
  ],
]);
