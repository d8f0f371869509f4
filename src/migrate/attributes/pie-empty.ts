import { toNumber } from '../../axis/numbers.js';
import { asColumn } from '../../figure/arrays.js';
import type { Trace } from '../../figure/types.js';
import { defineRule } from './define.js';
import { mayShow } from './shown.js';
import { forEachSite } from './walk/walk.js';

export const pieEmpty = defineRule({
  name: 'pie-empty',
  description:
    'Reports a pie without a value above zero. It still had entries in the legend; plotly.js 1.52 hides it, so the figure is `changed`.',
  since: '1.52',
  sign: { name: /^type$/, when: (type) => type === 'pie', notIn: 'template' },
  example: {
    from: '1.41',
    figure: { data: [{ type: 'pie', labels: ['a', 'b'], values: [0, 0] }] },
  },
  apply(figure, context) {
    forEachSite(figure, (site) => {
      if (!site.is('trace') || !site.isOf(/^pie$/)) return;
      const showsEmpty = (trace: Trace): boolean =>
        mayShow(trace, figure) &&
        site
          .values('values')
          .some((values) => isEmpty(values, site.values('labels')[0] ?? trace.labels));
      if (!site.position.traces.some(showsEmpty)) return;
      context.differs({
        path: site.pathOf('values'),
        message: 'a pie without a value above zero was listed in the legend, and is now hidden',
        // Its labels also took colours from the later pies.
        scope: { aspects: ['legend', 'traces', 'points'] },
      });
    });
  },
});

function isEmpty(values: unknown, labels: unknown): boolean {
  const numbers = Array.from(asColumn(values) ?? [], toNumber).slice(0, asColumn(labels)?.length);
  return numbers.length > 0 && !numbers.some((value) => value > 0);
}
