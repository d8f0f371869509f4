import { axesOf, type SubplotAxis } from '../../../model/axis/axes.js';
import { FigureAxes } from '../../../model/axis/figure-axes.js';
import type { RuleContext } from '../../types.js';
import { fixedRangeOf } from '../shared/axis-values.js';
import { crosses, defineRule } from '../shared/define.js';
import { extentOf, numbersIn } from '../shared/numbers.js';

/** A log axis puts digits between its powers of ten while it spans about this many. */
const [FEWEST_DECADES, MOST_DECADES] = [0.8, 6];
/** JavaScript writes a smaller number with an exponent. */
const TINY = 1e-6;
const GREATEST_POWER = Math.log10(Number.MAX_VALUE);

export const tickDigits = defineRule({
  name: 'tick-digits',
  description:
    "Reports tick labels that were garbled: a prefix or suffix on the small digits of a log axis before plotly.js 1.49, and numbers under a millionth with `exponentformat: 'none'` before 4. Also reports a log axis whose `range` is in values and not in powers of ten, if its labels read NaN since 3.1. The figure is `changed`.",
  since: ['1.49', '3.1', '4'],
  sign: {
    name: /^(type|exponentformat)$/,
    when: (value) => value === 'log' || value === 'none',
  },
  example: {
    from: '1.41',
    figure: { data: [{ y: [1, 80] }], layout: { yaxis: { type: 'log', tickprefix: '$' } } },
  },
  apply(figure, context) {
    const axes = new FigureAxes(figure, context.from);
    const all = new Map(axes.traces.flatMap(axesOf).map((axis) => [axis.path, axis]));
    for (const axis of all.values()) {
      const message = describeGarbling(axis, axes, context);
      if (!message) continue;
      context.differs({
        path: `layout.${axis.path}`,
        message,
        scope: {
          aspects: ['axes', 'hover'],
          paths: ['ticks', 'hover'],
          axes: [axis.id ?? axis.path],
          traces: axes.ownTraces(axis).map(({ index }) => index),
        },
      });
    }
  },
});

function describeGarbling(
  axis: SubplotAxis,
  axes: FigureAxes,
  context: RuleContext,
): string | undefined {
  const setting = (key: string): unknown => axes.setting(axis, key);
  const sizes = (): number[] => numbersIn(axes.columnsOn(axis)).map(Math.abs).filter(Boolean);
  if (
    crosses(context, '4') &&
    !setting('tickformat') &&
    setting('exponentformat') === 'none' &&
    sizes().some((size) => size < TINY)
  ) {
    return 'numbers under a millionth came out as 1.0005e-12 and the like, and are now written out';
  }
  const isBeyondNumbers = fixedRangeOf(axis, axes)?.some((end) => end > GREATEST_POWER);
  if (crosses(context, '3.1') && isBeyondNumbers && axes.typeOf(axis) === 'log')
    return 'the range of a log axis counts in powers of ten, and labels beyond 1e308 now read NaN; give the logarithms of the ends';
  const hasAffix = setting('tickprefix') || setting('ticksuffix');
  if (!crosses(context, '1.49') || !hasAffix || axes.typeOf(axis) !== 'log' || setting('tickvals'))
    return undefined;
  const [min, max] = extentOf(fixedRangeOf(axis, axes) ?? sizes().map(Math.log10));
  const step = setting('dtick');
  const hasDigits = step
    ? /^D/.test(String(step))
    : max - min > FEWEST_DECADES && max - min < MOST_DECADES;
  return hasDigits
    ? 'the small digits between powers of ten had the prefix and suffix too, and now have neither'
    : undefined;
}
