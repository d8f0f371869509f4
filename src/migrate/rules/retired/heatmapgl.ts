import { atLeast } from '../../../figure/version.js';
import { defineRule } from '../shared/define.js';
import { retype } from '../shared/retype.js';

/** A heatmap reads these, and a heatmapgl did not. */
const IGNORED = 'xgap ygap connectgaps texttemplate showlegend'.split(' ');

export const heatmapgl = defineRule({
  name: 'heatmapgl',
  description:
    'Turns `heatmapgl` traces, which plotly.js 3 removed, into smoothed `heatmap` traces.',
  since: '3',
  retires: true,
  sign: { name: /^type$/, when: (type) => type === 'heatmapgl', notIn: 'template' },
  example: {
    from: '2',
    figure: {
      data: [
        {
          type: 'heatmapgl',
          z: [
            [1, 2],
            [3, 4],
          ],
        },
      ],
    },
  },
  apply(figure, context) {
    retype(figure, ['heatmapgl', 'heatmap'], context, (site) => {
      if (!site.isPlain) return;
      const wasSmooth = site.get('zsmooth') !== false || !atLeast(context.from, '1.42');
      if (wasSmooth) site.set('zsmooth', 'fast');
      for (const name of IGNORED.filter((key) => site.get(key))) {
        context.edited(site.pathOf(name), 'removed: a heatmapgl ignored it');
        site.remove(name);
      }
    });
  },
});
