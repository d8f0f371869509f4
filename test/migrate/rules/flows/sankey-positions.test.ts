import { expect, test } from 'vitest';
import { sankeyPositions } from '../../../../src/migrate/rules/flows/sankey-positions.js';
import { draw, pageOf } from '../painting.js';
import { testCases } from '../support.js';

const sankey = {
  type: 'sankey',
  node: { label: ['a', 'b', 'c'] },
  link: { source: [0, 0], target: [1, 2], value: [1, 2] },
};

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

test('in the example, the nodes change sides', async () => {
  const orderOn = async (release) => {
    const gd = await draw(pageOf(release), sankeyPositions.example.figure);
    const nodes = Array.from(gd.querySelectorAll('.sankey-node'), ({ __data__ }) => __data__.node);
    return nodes.sort((a, b) => a.x0 - b.x0).map(({ label }) => label);
  };
  expect([await orderOn('3'), await orderOn('4')]).toEqual([
    ['grid', 'coal'],
    ['coal', 'grid'],
  ]);
});
