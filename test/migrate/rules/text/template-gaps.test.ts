import { expect, test } from 'vitest';
import { migrate } from '../../../../src/migrate/migrate.js';
import { line, withButtons } from '../parts.js';
import { expectVerified, testCases } from '../support.js';

const labelled = { ...line, mode: 'text' };

const tree = (type, parents, more) => ({ type, labels: ['a', 'b', 'c'], parents, ...more });

testCases('template-gaps', [
  [
    'the value of a parcats line is declared',
    {
      status: 'changed',
      data: [
        {
          type: 'parcats',
          dimensions: [{ values: [1, 2] }, { values: [1, 1] }],
          line: { hovertemplate: '%{value}' },
        },
      ],
    },
  ],
  [
    'a sankey link without customdata is declared',
    {
      status: 'changed',
      data: [
        {
          type: 'sankey',
          link: { source: [0], target: [1], value: [2], hovertemplate: '%{customdata}' },
        },
      ],
    },
  ],
  [
    'a null among the values of a tree is declared',
    {
      status: 'changed',
      data: [tree('icicle', ['', 'a', 'a'], { values: [null, 2, 1], texttemplate: '%{value}' })],
    },
  ],

  [
    "a pie's variable on a bar is declared",
    { status: 'changed', data: [{ type: 'bar', y: [1, 2], hovertemplate: '%{percent}' }] },
  ],
  [
    'the value of a tree without values is declared',
    { status: 'changed', data: [tree('sunburst', ['', 'a', 'a'], { hovertemplate: '%{value}' })] },
  ],
  [
    "the parent of an icicle's root is declared",
    { status: 'changed', data: [tree('icicle', ['', 'a', 'a'], { texttemplate: '%{parent}' })] },
  ],
  [
    'a root that is only named as a parent has no label on hover',
    { status: 'changed', data: [tree('treemap', ['r', 'r', 'a'], { hovertemplate: '%{label}' })] },
  ],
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
  [
    'a plain list of customdata has nothing for the cells of a heatmap',
    {
      status: 'changed',
      data: [
        {
          type: 'heatmap',
          z: [
            [1, 2],
            [3, 4],
          ],
          customdata: [5, 6],
          hovertemplate: '%{customdata}',
        },
      ],
    },
  ],
  [
    'it has where z is such a list too',
    {
      status: 'unchanged',
      data: [
        {
          type: 'heatmap',
          x: [0, 1],
          y: [0, 0],
          z: [1, 2],
          customdata: [5, 6],
          hovertemplate: '%{customdata}',
        },
      ],
    },
  ],
  [
    'a flat list of texts has none for a cell',
    {
      status: 'changed',
      data: [{ type: 'heatmap', z: [[1, 2]], text: ['a', 'b'], hovertemplate: '%{text}' }],
    },
  ],
  ...[
    [
      'the second item of customdata on a slice',
      {
        type: 'pie',
        values: [2, 7],
        customdata: [
          [1, 2],
          [3, 4],
        ],
        hovertemplate: '%{customdata[1]}',
      },
    ],
    [
      'an item of a plain cell',
      { type: 'heatmap', z: [[1, 2]], customdata: [[5, 6]], hovertemplate: '%{customdata[1]}' },
    ],
    ['the count of a bin', { type: 'histogram', x: [1, 2, 2], hovertemplate: '%{count}' }],
    ['an id without ids', { ...line, hovertemplate: '%{id}' }],
    ['an item beyond meta', { ...line, meta: ['x'], hovertemplate: '%{meta[2]}' }],
  ].map(([what, trace]) => [`${what} is declared`, { status: 'changed', data: [trace] }]),
  [
    "ids, a base and the layout's meta are there",
    {
      status: 'unchanged',
      data: [
        {
          type: 'bar',
          y: [1, 2],
          ids: ['a', 'b'],
          base: [1, 1],
          hovertemplate: '%{id} %{base} %{meta[0]}',
        },
      ],
      layout: { meta: ['x'] },
    },
  ],
]);

test('the frame around several roots only gets a warning', async () => {
  const figure = { data: [tree('treemap', ['', '', 'a'], { hovertemplate: '%{label}' })] };
  const result = migrate(figure, { from: '2' });
  expect(result).toMatchObject({ status: 'unchanged', warnings: [{ rule: 'template-gaps' }] });
  await expectVerified(figure, result);
});
