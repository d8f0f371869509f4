import { withButtons } from '../parts.js';
import { testCases } from '../support.js';

const node = { label: ['a', 'b', 'c'] };
const sankey = (source, target, value) => ({
  type: 'sankey',
  node,
  link: { source, target, value },
});
const flowing = sankey([0, 0], [1, 2], [1, 2]);

testCases('sankey-links', [
  [
    'a sankey without links is declared',
    { from: '3', status: 'changed', data: [{ type: 'sankey', node }] },
  ],
  [
    'so is one whose links name their nodes',
    { status: 'changed', data: [sankey(['a'], ['b'], [1])] },
  ],
  [
    'so is a button that leaves no flow',
    { status: 'changed', ...withButtons([flowing], {}, ['restyle', 'link.value', [[0, null]]]) },
  ],
  [
    'or that brings empty links',
    { status: 'changed', ...withButtons([flowing], {}, ['restyle', { link: [{ value: [] }] }]) },
  ],
  [
    'a button that brings other flows needs nothing',
    { status: 'unchanged', ...withButtons([flowing], {}, ['restyle', 'link.value', [[0, 3]]]) },
  ],
  [
    'plotly.js 3 still leaves it blank',
    { to: 3, status: 'unchanged', data: [sankey([0], [1], [0])] },
  ],
  [
    'a circle is declared from 1.41',
    { from: '1.41', status: 'changed', data: [sankey([0, 1, 2], [1, 2, 1], [3, 2, 1])] },
  ],
  [
    'so is a node without a label',
    { from: '1.41', status: 'changed', data: [sankey([0, 1], [1, 3], [3, 2])] },
  ],
  [
    'flows that part and meet again are no circle',
    { from: '1.41', status: 'unchanged', data: [sankey([0, 0, 1], [1, 2, 2], [3, 2, 1])] },
  ],
  [
    '1.58 drew circles already',
    { from: '1', status: 'unchanged', data: [sankey([0, 1], [1, 0], [3, 2])] },
  ],
  [
    'a circle that only a link without a value closes left it blank too',
    {
      from: '1.41',
      status: 'changed',
      data: [
        {
          type: 'sankey',
          node: { label: ['a', 'b'] },
          link: { source: [0, 1], target: [1, 0], value: [2, 0] },
        },
      ],
    },
  ],
]);
