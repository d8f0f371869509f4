import { expect, test } from 'vitest';
import { hoverNeighbours } from '../../../../src/migrate/rules/hover/hover-neighbours.js';
import { draw, pageOf } from '../painting.js';
import { testCases } from '../support.js';

testCases('hover-neighbours', [
  [
    'labels of their own get a warning',
    {
      from: '1',
      status: 'warned',
      data: [
        { x: [1, 2, 50], y: [2, 2, 2] },
        { x: [1, 50], y: [5, 6] },
      ],
    },
  ],
  [
    'points that are far apart need nothing',
    {
      from: '1',
      status: 'unchanged',
      data: [
        { x: [1, 25, 50], y: [2, 2, 2] },
        { x: [1, 50], y: [5, 6] },
      ],
      layout: { hovermode: 'x' },
    },
  ],
]);

test('in the example, only plotly.js 4 lists the neighbour', async () => {
  const labelOn = async (release) => {
    const gd = await draw(pageOf(release), hoverNeighbours.example.figure);
    pageOf(release).Plotly.Fx.hover(gd, { xval: 2 }, 'xy');
    return gd.querySelector('.hoverlayer').textContent;
  };
  expect(await labelOn('1')).toBe('2trace 0 : 2');
  expect(await labelOn('4')).toBe('2trace 0 : 2trace 1 : (1, 5)');
});
