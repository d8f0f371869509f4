import { atLeast } from '../../../figure/version.js';
import type { SubplotAxis } from '../../../model/axis/axes.js';
import { FigureAxes } from '../../../model/axis/figure-axes.js';
import { toNumber } from '../../../model/axis/numbers.js';
import { forEachSite } from '../../walk/walk.js';
import { valuesOnAxis } from '../shared/axis-values.js';
import { defineRule } from '../shared/define.js';
import { extentOf } from '../shared/numbers.js';
import { axisAt, reachOf } from '../shared/reach.js';

export const allowedRange = defineRule({
  name: 'allowed-range',
  description:
    'Reports a `minallowed` or `maxallowed` that turned an automatic range round, or made plotly.js throw, until 3.5.1. The axis now runs as meant, so the figure is `changed`.',
  since: '3.5.1',
  sign: { name: /^(min|max)allowed$/ },
  example: {
    from: '2',
    figure: { data: [{ y: [20, 30] }], layout: { yaxis: { minallowed: 10, maxallowed: 50 } } },
  },
  needs: (_, { from }) => atLeast(from, '2.26'),
  apply(figure, context) {
    const axes = new FigureAxes(figure, context.from);
    forEachSite(figure, (site) => {
      const axis = axisAt(site);
      const name = ['minallowed', 'maxallowed'].find((one) => site.has(one));
      if (!axis || !name || !site.isPlain || !(wasUpset(axis, axes) || shutsOutData(axis, axes)))
        return;
      context.differs({
        path: site.pathOf(name),
        message: `this limit could make plotly.js ${context.from} reverse the axis or throw; the axis now runs as meant`,
        scope: { aspects: ['axes', 'error'], paths: ['range', 'error'], ...reachOf(site, figure) },
      });
    });
  },
});

/** The limits were first applied to the range of an empty axis: -1 to 6 or 4, or the year 2000. */
function wasUpset(axis: SubplotAxis, axes: FigureAxes): boolean {
  const setting = (key: string): unknown => axes.setting(axis, key);
  if (setting('range') || setting('autorange') === 'reversed') return false;
  if (axes.typeOf(axis) === 'date') return String(setting('minallowed') ?? '') >= '2001';
  const [min, max] = [toNumber(setting('minallowed')), toNumber(setting('maxallowed'))];
  const top = axis.attribute === 'x' ? 6 : 4;
  const isKept = !Number.isNaN(max) || setting('autorange') === false;
  return min === top || (min > top && isKept) || max <= -1;
}

/** A limit beyond all the data turned the range round too. */
function shutsOutData(axis: SubplotAxis, axes: FigureAxes): boolean {
  const type = axes.typeOf(axis);
  if (!axis.id || !/^(linear|log)$/.test(type) || axes.setting(axis, 'range')) return false;
  const { values } = valuesOnAxis(axis, axes);
  const [least, greatest] = extentOf(
    type === 'log' ? values.filter((value) => value > 0).map(Math.log10) : values,
  );
  const limit = (key: string): number => toNumber(axes.setting(axis, key));
  return least <= greatest && (limit('minallowed') > greatest || limit('maxallowed') < least);
}
