import { expect, test } from 'vitest';
import { migrate } from '../../../../src/migrate/migrate.js';
import { line, withButtons } from '../parts.js';
import { testCases } from '../support.js';

testCases('bar-text', [
  [
    "a waterfall's textinfo stays off its bars",
    { from: '1', status: 'migrated', data: [{ type: 'waterfall', y: [3, -1], textinfo: 'delta' }] },
  ],

  [
    'bar text that comes later, or has an invalid position, stays off the bars',
    {
      from: '1',
      ...withButtons(
        [
          { type: 'bar', y: [1] },
          { type: 'bar', y: [2], text: ['b'], textposition: 'top center' },
          { type: 'histogram', x: [1], text: 'c', xaxis: 'x2' },
        ],
        {},
        ['restyle', { text: [['a']] }, [0]],
      ),
    },
  ],
  [
    'a line with text that a button turns into bars prints none',
    {
      from: '1',
      ...withButtons(
        [{ ...line, text: ['a', 'b', 'c'] }],
        {},
        ['restyle', 'type', 'bar'],
        ['restyle', 'type', 'scatter'],
      ),
    },
  ],
  [
    'a gap among the positions printed no text',
    {
      from: '1',
      data: [{ type: 'bar', y: [2, 7, 4], text: ['a', 'b', 'c'], textposition: ['inside', null] }],
      becomes: { data: [{ textposition: ['inside', 'none', 'none'] }] },
    },
  ],
  [
    'nor did a button that resets them',
    {
      from: '1',
      data: [{ type: 'bar', y: [2, 7], text: ['a', 'b'], textposition: 'outside' }],
      layout: { updatemenus: [{ buttons: [{ args: ['textposition', null] }] }] },
    },
  ],
]);

test('bar text gets a warning when the source release is a guess', () => {
  const figure = { data: [{ type: 'bar', y: [1], text: ['a'] }] };
  expect(migrate(figure)).toMatchObject({ status: 'unchanged', warnings: [{ rule: 'bar-text' }] });
  expect(migrate(figure, { from: '2' }).warnings).toEqual([]);
});
