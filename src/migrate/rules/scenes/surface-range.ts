import { defineRule } from '../shared/define.js';
import { reachOf } from '../shared/reach.js';
import { forEachSite } from '../../walk/walk.js';

export const surfaceRange = defineRule({
  name: 'surface-range',
  description:
    "Renames a surface's `zmin`, `zmax` and `zauto`, which plotly.js 3 ignores, to `cmin`, `cmax` and `cauto`.",
  since: '3',
  retires: true,
  sign: { name: /^type$/, when: (type) => type === 'surface', notIn: 'template' },
  example: {
    from: '2',
    figure: {
      data: [
        {
          type: 'surface',
          z: [
            [1, 2],
            [3, 4],
          ],
          zmin: 0,
          zmax: 10,
        },
      ],
    },
  },
  apply(figure, context) {
    forEachSite(figure, (site) => {
      if (!site.is('trace') || !site.isOf(/^surface$/) || site.position.via === 'template') return;
      // Heatmaps and contours, which the same call may restyle, still read these.
      const isShared = site.isOf(/^(?!surface$)/);
      const traces = site.position.traces;
      for (const end of ['min', 'max', 'auto']) {
        if (!site.has(`z${end}`)) continue;
        const path = site.pathOf(`z${end}`);
        const isOverruled = [`c${end}`, 'surfacecolor'].some(
          (name) => site.has(name) || traces.every((trace) => trace[name] !== undefined),
        );
        if (site.isPlain && isOverruled) {
          site.remove(`z${end}`);
          context.edited(path, 'removed: it had no effect');
        } else if (!isOverruled) {
          if (isShared) site.set(`c${end}`, site.get(`z${end}`));
          else site.rename(`z${end}`, `c${end}`);
          context.edited(path, `${isShared ? 'copied' : 'renamed'} to c${end}`);
          if (site.position.medium === 'figure') continue;
          context.differs({
            path,
            message: 'only the first button or frame to set this had any effect; now each does',
            scope: { aspects: ['style'], paths: ['cmin', 'cmax'], ...reachOf(site, figure) },
          });
        }
      }
    });
  },
});
