import { toNumber } from '../../../model/axis/numbers.js';

import { asColumn } from '../../../figure/arrays.js';
import { defineRule } from '../shared/define.js';
import { reachOf } from '../shared/reach.js';
import { mayShow } from '../shared/shown.js';
import { forEachSite } from '../../walk/walk.js';

export const pieValues = defineRule({
  name: 'pie-values',
  description:
    'Reports a pie with more values than labels, or without a value above zero. plotly.js 1.52 drops the extra slices and hides the empty pie, so the figure is `changed`.',
  since: '1.52',
  sign: { name: /^type$/, when: (type) => type === 'pie', notIn: 'template' },
  example: {
    from: '1.41',
    figure: { data: [{ type: 'pie', labels: ['a', 'b'], values: [3, 2, 4] }] },
  },
  apply(figure, context) {
    forEachSite(figure, (site) => {
      if (!site.is('trace') || !site.isOf(/^pie$/)) return;
      const labelCounts = site.position.traces
        .filter((trace) => mayShow(trace, figure))
        .map(({ labels }) => asColumn(site.values('labels')[0] ?? labels)?.length);
      const [message] = [...new Set(labelCounts)].flatMap((count) =>
        site.values('values').flatMap((values) => faultOf(values, count)),
      );
      if (!message) return;
      const [path, reach] = [site.pathOf('values'), reachOf(site, figure)];
      context.differs({
        path,
        message,
        scope: { aspects: ['traces', 'points', 'legend'], ...reach },
      });
      // Pies share their colours, and a hidden one leaves its place in the colourway to later traces.
      const traces = [...figure.data.keys()].filter((index) => index > reach.traces[0]!);
      if (traces.length === 0) return;
      context.differs({
        path,
        message: 'the later traces may take other default colours',
        scope: {
          ...reach,
          aspects: ['style', 'legend', 'points'],
          paths: ['*color', 'colors'],
          traces,
        },
      });
    });
  },
});

function faultOf(values: unknown, labelCount: number | undefined): string[] {
  const numbers = Array.from(asColumn(values) ?? [], toNumber);
  const labelled = numbers.slice(0, labelCount);
  if (numbers.slice(labelled.length).some((value) => value >= 0))
    return ['the values without a label were slices named by their index, and are now left out'];
  return labelled.length > 0 && !labelled.some((value) => value > 0)
    ? ['a pie without a value above zero was listed in the legend, and is now hidden']
    : [];
}
