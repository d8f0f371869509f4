import { getPath } from '../../../figure/path.js';
import { axesOf, type SubplotAxis } from '../../../model/axis/axes.js';
import { FigureAxes } from '../../../model/axis/figure-axes.js';
import { defineRule } from '../shared/define.js';
import { axisAt } from '../shared/reach.js';
import { setInLayout, subplotsWith } from '../shared/subplots.js';
import { updatesOf } from '../shared/updates.js';

export const templateTicks = defineRule({
  name: 'template-ticks',
  description:
    "States the `tickmode` of an axis whose `tickvals` or `dtick` only the template gives. They were ignored until plotly.js 1.53. If a control sets the axis's `tickvals`, the figure is `changed`.",
  since: '1.53',
  sign: { name: /^(tickvals|dtick)$/ },
  example: {
    from: '1.41',
    figure: {
      data: [{ y: [14, 31, 22] }],
      layout: { template: { layout: { yaxis: { tickvals: [20], ticktext: ['goal'] } } } },
    },
  },
  needs: ({ layout }) => getPath(layout, 'template.layout') !== undefined,
  apply(figure, context) {
    const axes = new FigureAxes(figure, context.from);
    const listing = updatesOf(figure, ['layout', /axis/], ['tickvals']);
    for (const axis of axesIn(axes)) {
      const was = modeOf((key) => getPath(figure.layout, `${axis.path}.${key}`));
      const is = modeOf((key) => axes.setting(axis, key));
      if (was === is || axes.setting(axis, 'tickmode')) continue;
      const path = `layout.${axis.path}.tickmode`;
      // A stated mode would overrule the control's list as well.
      if (listing.some((site) => axisAt(site)?.path === axis.path)) {
        context.differs({
          path,
          message: "the template's ticks were ignored, and now show until a control sets others",
          scope: { aspects: ['axes'], paths: ['ticks'], axes: [axis.id ?? axis.path] },
        });
        continue;
      }
      setInLayout(figure, `${axis.path}.tickmode`, was);
      context.edited(path, `set to '${was}': the template's ticks were ignored`);
    }
  },
});

function modeOf(setting: (key: string) => unknown): string {
  return Array.isArray(setting('tickvals')) ? 'array' : setting('dtick') ? 'linear' : 'auto';
}

function axesIn({ figure, traces }: FigureAxes): SubplotAxis[] {
  const ternary = subplotsWith(figure, /ternary/, 'ternary').flatMap((subplot) =>
    ['a', 'b', 'c'].map((attribute) => ({ path: `${subplot}.${attribute}axis`, attribute })),
  );
  const all = [...traces.flatMap(axesOf), ...ternary];
  return [...new Map(all.map((axis) => [axis.path, axis])).values()];
}
