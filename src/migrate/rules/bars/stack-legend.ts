import { layoutSetting, templatedTraces, visibilityOf } from '../../../model/axis/settings.js';
import { getOwn } from '../../../figure/path.js';
import type { Trace } from '../../../figure/types.js';
import { layoutModeOf } from '../shared/bars.js';
import { defineRule } from '../shared/define.js';
import { forEachSite } from '../../walk/walk.js';

export const stackLegend = defineRule({
  name: 'stack-legend',
  description:
    'Reports a stack of bars or histograms that can all be switched off. The legend of a stack runs from top to bottom, which 1.41 forgot while none was shown, so the figure is `changed`.',
  since: '1.42',
  sign: { name: /^visible$/, when: (visible) => visible === 'legendonly', notIn: 'layout' },
  example: {
    from: '1.41',
    figure: {
      data: [{ type: 'bar', y: [1, 3], visible: 'legendonly' }, { y: [2, 1] }],
      layout: { barmode: 'stack' },
    },
  },
  apply(figure, context) {
    const isStated = layoutSetting(figure, 'legend').some((one) => getOwn(one, 'traceorder'));
    if (layoutModeOf(figure, 'barmode') !== 'stack' || isStated) return;
    const traces = templatedTraces(figure);
    const settings = new Map<Trace, Set<unknown>>(
      traces.map((trace) => [trace.own, new Set([visibilityOf(trace)])]),
    );
    forEachSite(figure, (site) => {
      if (!site.is('trace') || site.position.medium === 'figure') return;
      const values = site.values('visible');
      for (const [at, trace] of values.length > 0 ? site.position.traces.entries() : [])
        settings.get(trace)?.add(values[at % values.length] ?? true);
    });
    const can = (trace: { own: Trace }, ...values: unknown[]): boolean =>
      values.some((value) => settings.get(trace.own)!.has(value));
    const bars = traces.filter(({ type }) => type === 'bar' || type === 'histogram');
    const areOff =
      bars.every((bar) => can(bar, false, 'legendonly')) &&
      bars.some((bar) => can(bar, 'legendonly'));
    if (!areOff || traces.filter((trace) => can(trace, true, 'legendonly')).length < 2) return;
    context.differs({
      path: 'layout.barmode',
      message: `while every trace of the stack is switched off, plotly.js ${context.from} listed the legend in the opposite order`,
      scope: { aspects: ['legend'], paths: ['legend'], traces: [] },
    });
  },
});
