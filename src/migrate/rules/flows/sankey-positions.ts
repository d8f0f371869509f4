import { getPath } from '../../../figure/path.js';
import { objectsIn, type Trace } from '../../../figure/types.js';
import { defineRule } from '../shared/define.js';
import { extentOf, numbersIn } from '../shared/numbers.js';
import { mayShow } from '../shared/shown.js';
import { columnAt, drawnLinks } from './links.js';

export const sankeyPositions = defineRule({
  name: 'sankey-positions',
  description:
    'Reports `node.x` and `node.y` on a `sankey` with a node that has no link or is in a group. Until plotly.js 4.2 the nodes after it took the positions of others, so the figure is `changed`.',
  since: '4.2',
  sign: { name: /^type$/, when: (type) => type === 'sankey', notIn: 'template' },
  example: {
    from: '3',
    figure: {
      data: [
        {
          type: 'sankey',
          node: { label: ['idle', 'coal', 'grid'], x: [0.9, 0.1, 0.5], y: [0.1, 0.5, 0.5] },
          link: { source: [1], target: [2], value: [5] },
        },
      ],
    },
  },
  apply(figure, context) {
    for (const [index, trace] of objectsIn(figure.data)) {
      const skipped =
        trace.type === 'sankey' && mayShow(trace, figure) ? firstSkipped(trace) : undefined;
      const placed = Math.min(...['node.x', 'node.y'].map((path) => columnAt(trace, path).length));
      if (skipped === undefined || skipped >= placed) continue;
      context.differs({
        path: `data[${index}].node.x`,
        message: `node ${skipped} has no link or is in a group, so each node after it stood at the x and y of another; each now stands at its own. Check that x and y have an entry for every node`,
        scope: { aspects: ['points'], traces: [index] },
      });
    }
  },
});

/** The first node that is not drawn by itself, if a later one is. */
function firstSkipped(trace: Trace): number | undefined {
  const drawn = new Set(drawnLinks(trace.link).flat());
  const grouped = numbersIn(getPath(trace, 'node.groups'));
  for (const node of grouped) drawn.delete(node);
  let node = 0;
  while (drawn.has(node)) node++;
  return node < extentOf(drawn)[1] || grouped.length > 0 ? node : undefined;
}
