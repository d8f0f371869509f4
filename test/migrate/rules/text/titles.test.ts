import { expect, test } from 'vitest';
import { migrate } from '../../../../src/migrate/migrate.js';
import { font, fromEach, heat, line, points3d, withButtons } from '../parts.js';
import { testCases } from '../support.js';

testCases('titles', [
  [
    'an animation without redraw leaves the painted title alone',
    {
      ...withButtons([line], { title: 'a' }, ['animate', ['one'], { frame: { redraw: false } }]),
      frames: [{ name: 'one', data: [{ y: [2, 2, 2] }], layout: { title: 'b' } }],
    },
  ],
  ...fromEach('titles of every kind of owner keep their text, font and side', {
    data: [
      { ...heat, colorbar: { title: 'z', titleside: 'right', titlefont: font } },
      { ...points3d, marker: { color: [1, 2], colorbar: { title: 7 } } },
      { type: 'scatterpolar', r: [1], theta: [1] },
      { type: 'scatterternary', a: [1], b: [1], c: [1] },
      {
        type: 'carpet',
        a: [1, 2],
        b: [1, 2],
        y: [
          [1, 2],
          [3, 4],
        ],
        aaxis: { title: 'a', titleoffset: 40 },
      },
    ],
    layout: {
      titlefont: font,
      title: 'all',
      scene: { zaxis: { title: 'up', titlefont: font }, xaxis: { title: '' } },
      polar: { radialaxis: { title: 'r' } },
      ternary: { baxis: { titlefont: font, title: 'b' } },
    },
  }),
  ...fromEach(
    'relayout of a title keeps or drops its font as it did',
    withButtons(
      [line],
      { title: 'a', titlefont: font, xaxis: { title: 'x', titlefont: font } },
      ['relayout', 'title', 'b'],
      ['relayout', { 'xaxis.title': 'c', 'xaxis.titlefont.size': 9 }],
      ['update', {}, { titlefont: { size: 8 }, yaxis: { title: 'y', titlefont: font } }],
      ['relayout', { title: null }],
      ['relayout', { title: 'd' }],
    ),
  ),
  ...fromEach(
    'restyle sets the title of a colour bar',
    withButtons(
      [{ ...heat, colorbar: { title: 'a', titlefont: font } }],
      {},
      ['restyle', 'colorbar.title', 'b', [0]],
      ['restyle', { 'colorbar.titleside': ['right'] }],
    ),
  ),
  ...['1.41', '2'].map((from) => [
    `only 1.41 read a list of titles, or one inside a restyled object, from ${from}`,
    {
      from,
      status: from === '2' ? 'warned' : 'migrated',
      ...withButtons(
        [heat],
        {},
        ['restyle', { 'colorbar.title': ['c'] }],
        ['restyle', { colorbar: [{ title: 'd' }] }],
      ),
    },
  ]),
  ...fromEach('a frame keeps or drops the font of a title as it did', {
    data: [{ ...heat, colorbar: { title: 'z' } }],
    layout: { title: 'a', titlefont: font, xaxis: { title: 'x' } },
    frames: [
      {
        name: 'one',
        layout: { title: 'b', 'xaxis.title': 'c' },
        data: [{ colorbar: { title: 'd' } }],
      },
      { name: 'two', layout: { title: 'e', titlefont: { size: 9 } } },
    ],
  }),
  ...fromEach('a template gives the titles it gave', {
    data: [heat],
    layout: {
      template: {
        layout: { title: 'a', xaxis: { title: 'x', titlefont: font } },
        data: { heatmap: [{ colorbar: { title: 'z' } }] },
      },
    },
  }),
  [
    'a frame in the arguments of animate has its title moved',
    withButtons(
      [line],
      {},
      ['animate', { layout: { title: 'a' } }],
      ['animate', [{ layout: { title: 'b' } }]],
    ),
  ],
  [
    'a pie keeps its title and where it stands',
    {
      data: [
        { type: 'pie', values: [1], title: 'p', titleposition: 'bottom left', titlefont: font },
      ],
    },
  ],
  [
    'title.font overrules titlefont',
    {
      status: 'unchanged',
      data: [line],
      layout: { title: { text: 'a', font: { size: 9 } }, titlefont: font },
    },
  ],
  [
    'titles that plotly.js 2 ignored do not start to show',
    {
      status: 'warned',
      data: [line, { ...heat, coloraxis: 'coloraxis' }, line],
      layout: { legend: { title: 'l' }, coloraxis: { colorbar: { title: 'c' } } },
    },
  ],
  [
    'titles that 1.41 read and 2 does not are moved for 2',
    {
      from: '1.41',
      to: 2,
      data: [heat],
      layout: { title: 'a', template: { data: { heatmap: [{ colorbar: { title: 'z' } }] } } },
    },
  ],
]);

test('a title that plotly.js 3 already ignored gets a warning and no edit', () => {
  expect(migrate({ data: [line], layout: { title: 'a' } }, { from: '3' })).toMatchObject({
    status: 'unchanged',
    warnings: [
      { rule: 'titles', path: 'layout.title', message: expect.stringContaining('migrate from 2') },
    ],
  });
});

test('titles are held back for a page that stays on 1.41', () => {
  const result = migrate(
    { data: [line], layout: { title: 'a' } },
    { from: '1.41', keepWorkingOn: '1.41' },
  );
  expect(result).toMatchObject({ status: 'unchanged', heldBack: [{ path: 'layout.title' }] });
});
