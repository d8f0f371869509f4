import { expect, test } from 'vitest';
import { migrate } from '../../../../src/migrate/migrate.js';
import { withButtons } from '../parts.js';
import { testCases } from '../support.js';

const heat = {
  type: 'heatmap',
  z: [
    [1, 4],
    [6, 9],
  ],
};
const labelled = { mode: 'text', y: [10, 300], texttemplate: '%{y}' };
const toggle = [
  ['relayout', 'yaxis.type', 'log'],
  ['relayout', { yaxis: { type: 'linear' } }],
];

testCases('after-clicks', [
  [
    'a heatmap that becomes a contour gets another colour bar',
    { from: '1', status: 'changed', ...withButtons([heat], {}, ['restyle', 'type', 'contour']) },
  ],
  [
    'a line that becomes a box gains hover labels',
    {
      from: '1',
      status: 'warned',
      ...withButtons([{ y: [1, 2, 4, 7] }], {}, ['restyle', { type: 'box' }]),
    },
  ],
  [
    'a switch to log brings out what a log axis spelt otherwise',
    { from: '1', status: 'changed', ...withButtons([labelled], {}, ...toggle) },
  ],
  [
    'so does one beside a prefix',
    {
      from: '1.41',
      status: 'changed',
      ...withButtons([{ y: [1, 80] }], { yaxis: { tickprefix: '$' } }, ...toggle),
    },
  ],
  [
    'an edit that only the other type needs is reported',
    {
      from: '1.41',
      status: 'changed',
      ...withButtons([{ x: ['a', 'a'], y: [1, 2] }], {}, ['restyle', 'type', 'bar']),
    },
  ],
  [
    'a plain switch needs nothing',
    {
      from: '1',
      status: 'unchanged',
      ...withButtons([{ y: [1, 80] }], {}, ...toggle, ['restyle', 'type', 'bar']),
    },
  ],
  [
    'what holds from the start is not said again',
    {
      from: '1',
      status: 'unchanged',
      ...withButtons([labelled], { yaxis: { type: 'log' } }, ['restyle', 'type', 'scattergl']),
    },
  ],
  [
    'boxes that a button groups',
    {
      status: 'changed',
      ...withButtons(
        [
          { type: 'bar', y: [1] },
          { type: 'box', x: [0, 0], y: [1, 2] },
          { type: 'box', x: [0, 0], y: [2, 3] },
        ],
        { barmode: 'stack' },
        ['relayout', 'boxmode', 'group'],
      ),
    },
  ],
  [
    'a text that a button shows',
    {
      status: 'changed',
      ...withButtons([{ y: [1, 3], text: ['peak'], texttemplate: '%{text}' }], {}, [
        'restyle',
        'mode',
        'text',
      ]),
    },
  ],
  [
    'a rule that names the button is not repeated',
    {
      status: 'unchanged',
      ...withButtons([{ y: [1, 3] }], {}, ['relayout', 'yaxis.tickformat', '+.1f']),
    },
  ],
  [
    'a frame is followed too',
    {
      from: '1',
      status: 'changed',
      data: [labelled],
      frames: [{ name: 'log', layout: { yaxis: { type: 'log' } } }],
    },
  ],
  [
    'and a trace that the reader switches on',
    {
      from: '1',
      status: 'changed',
      data: [{ type: 'bar', x: ['a', 'b', 'c'], y: [1, 1, 2], visible: 'legendonly' }],
      layout: { xaxis: { categoryorder: 'total descending' } },
    },
  ],
  [
    'a button that resets the hover mode',
    {
      from: '1',
      status: 'changed',
      ...withButtons([{ y: [1, 2] }, { y: [2, 1] }], { hovermode: 'closest' }, [
        'relayout',
        'hovermode',
        null,
      ]),
    },
  ],
]);

test('beyond twenty kinds of control it says that it stopped', () => {
  const data = Array.from({ length: 30 }, () => ({ y: [1, 2] }));
  const figure = withButtons(
    data,
    {},
    ...data.map((_, at) => ['relayout', 'yaxis.tickformat', `,.${at}f`]),
  );
  expect(migrate(figure, { from: '2' }).warnings).toMatchObject([
    { rule: 'after-clicks', path: 'layout.updatemenus[0].buttons[20]' },
  ]);
});
