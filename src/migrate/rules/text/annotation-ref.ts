import { defineRule } from '../shared/define.js';
import { forEachSite } from '../../walk/walk.js';

export const annotationRef = defineRule({
  name: 'annotation-ref',
  description: "Replaces an annotation's `ref`, which plotly.js 3 ignores, by `xref` and `yref`.",
  since: '3',
  retires: true,
  sign: { name: /^ref$/ },
  example: {
    from: '2',
    figure: {
      data: [{ y: [10, 30, 20] }],
      layout: { annotations: [{ text: 'Draft', ref: 'paper', x: 0.5, y: 0.5 }] },
    },
  },
  apply(figure, context) {
    forEachSite(figure, (site) => {
      const isRead = !site.path.endsWith('defaults');
      if (!site.is('layout', 'annotations') || !site.has('ref') || !isRead) return;
      const [path, ref] = [site.pathOf('ref'), site.get('ref')];
      if (ref !== 'paper' && ref !== 'data') {
        site.remove('ref');
        return context.edited(path, 'removed: it had no effect');
      }
      site.remove('xref');
      site.rename('ref', 'xref');
      site.set('xref', ref === 'paper' ? ref : 'x');
      site.set('yref', ref === 'paper' ? ref : 'y');
      context.edited(path, 'replaced by xref and yref');
    });
  },
});
