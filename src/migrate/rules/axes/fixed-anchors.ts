import { deletePath, getPath } from '../../../figure/path.js';
import { isAttributes } from '../../../figure/types.js';
import { atLeast } from '../../../figure/version.js';
import { cartesianAxis, type CartesianAxis } from '../../../model/axis/axes.js';
import { FigureAxes } from '../../../model/axis/figure-axes.js';
import { axisIdOf, cleanAxisId } from '../../../model/axis/settings.js';
import type { Site } from '../../walk/site.js';
import { defineRule } from '../shared/define.js';
import { setInLayout } from '../shared/subplots.js';
import { TIES } from '../shared/ties.js';
import { CARTESIAN_AXES, updatesOf } from '../shared/updates.js';

export const fixedAnchors = defineRule({
  name: 'fixed-anchors',
  description:
    'Removes a `scaleanchor` or `matches` where one of its two axes has `fixedrange`, as the y axis above a range slider has. It was ignored until plotly.js 1.58, which stretches an axis to obey it. Where a control ties, fixes or frees an axis, the figure is `changed`.',
  since: '1.58',
  sign: { name: /^(scaleanchor|matches)$/ },
  example: {
    from: '1.41',
    figure: {
      data: [{ y: [14, 31, 22] }],
      layout: { xaxis: { fixedrange: true }, yaxis: { scaleanchor: 'x' } },
    },
  },
  apply(figure, context) {
    const axes = new FigureAxes(figure, context.from);
    // A `matches` that is newer than the source release is taken as meant.
    const ties = TIES.filter((tie) => tie !== 'matches' || atLeast(context.from, '1.45'));
    const control = controlOfTies(axes, ties);
    if (control) {
      return context.differs({
        path: control.path,
        message: `plotly.js ${context.from} ignored a tie between axes while one had a fixed range or a range slider, and ${context.to} obeys it; this control changes one of those`,
        scope: {
          aspects: ['axes', 'hover'],
          paths: ['range', 'ticks', 'hover'],
          traces: axes.traces.map(({ index }) => index),
        },
      });
    }
    for (const axis of axes.cartesian.values()) {
      for (const tie of ties) {
        const other = axes.namedBy(axis, tie);
        if (!other || ![axis, other].some((one) => isFixed(one, axes))) continue;
        const path = `${axis.path}.${tie}`;
        deletePath(figure.layout!, path);
        // The template's anchor must not show through.
        if (axes.setting(axis, tie)) setInLayout(figure, path, false);
        context.edited(
          `layout.${path}`,
          'switched off: it was ignored on an axis with a fixed range',
        );
      }
    }
  },
});

/** A control that sets a tie or what fixes an axis, in a figure that has both at some time. */
function controlOfTies(axes: FigureAxes, ties: string[]): Site | undefined {
  const tying = updatesOf(axes.figure, CARTESIAN_AXES, ties);
  const fixing = updatesOf(axes.figure, CARTESIAN_AXES, ['fixedrange', 'rangeslider']);
  const all = [...axes.cartesian.values()];
  const isTied = tying.length > 0 || all.some((one) => ties.some((tie) => axes.namedBy(one, tie)));
  const isAnyFixed = fixing.length > 0 || all.some((one) => isFixed(one, axes));
  return isTied && isAnyFixed ? (tying[0] ?? fixing[0]) : undefined;
}

function isFixed(axis: CartesianAxis, axes: FigureAxes): boolean {
  const stated = axes.setting(axis, 'fixedrange');
  if (typeof stated === 'boolean' || axis.attribute === 'x') return stated === true;
  const anchor = axes.setting(axis, 'anchor');
  const isAtGridEdge = /^(left|right)$/.test(String(getPath(axes.figure.layout, 'grid.yside')));
  const isFree = anchor
    ? anchor === 'free'
    : isAtGridEdge || axes.setting(axis, 'position') != null;
  const [trace] = axes.ownTraces(axis);
  const id = cleanAxisId(anchor, 'x') ?? (trace ? axisIdOf(trace, 'x') : 'x');
  return !isFree && hasRangeSlider(cartesianAxis(id), axes);
}

/** Any settings for a range slider switch it on, and prices bring their own. */
function hasRangeSlider(axis: CartesianAxis, axes: FigureAxes): boolean {
  const isAskedFor =
    isAttributes(getPath(axes.figure.layout, `${axis.path}.rangeslider`)) ||
    axes.ownTraces(axis).some(({ type }) => type === 'ohlc' || type === 'candlestick');
  return isAskedFor && axes.setting(axis, 'rangeslider.visible') !== false;
}
