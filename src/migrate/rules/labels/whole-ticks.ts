import { hasControls } from '../../../figure/controls.js';
import { FigureAxes } from '../../../model/axis/figure-axes.js';
import { toNumber } from '../../../model/axis/numbers.js';
import { sampleLetterOf } from '../../../model/axis/positions.js';
import { traceSetting, type TemplatedTrace } from '../../../model/axis/settings.js';
import { binRelease } from '../../../model/bins/models.js';
import { layoutModeOf, positionLetterOf } from '../shared/bars.js';
import { defineRule } from '../shared/define.js';
import { extentOf, numbersIn } from '../shared/numbers.js';
import { axisAt } from '../shared/reach.js';
import {
  forEachFormat,
  formatSign,
  numbersOf,
  scopeOfFormat,
  type FormatUse,
} from './format-uses.js';
import { styleOn } from './number-format/readings.js';

/** An axis has up to ten ticks, so they are half a unit apart only on a span under five. */
const MOST_TICKS = 10;

export const wholeTicks = defineRule({
  name: 'whole-ticks',
  description:
    "Sets `dtick: 1` on a short axis with `tickformat: 'd'`. Ticks between whole numbers had no label; since plotly.js 2.3 they are rounded, which repeats the labels.",
  since: '2.3',
  sign: formatSign((format) => format.endsWith('d')),
  example: {
    from: '1',
    figure: {
      data: [{ x: [2019, 2020, 2021], y: [14, 31, 22] }],
      layout: { xaxis: { tickformat: 'd' } },
    },
  },
  apply(figure, context) {
    const axes = new FigureAxes(figure, context.from);
    forEachFormat(axes, (use) => {
      const { site, name, kind, format } = use;
      if (name !== 'tickformat' || kind !== 'number' || styleOn(context.from, format)?.type !== 'd')
        return;
      const axis = axisAt(site);
      const setting = (key: string): unknown => site.get(key) ?? (axis && axes.setting(axis, key));
      if (setting('showticklabels') === false || setting('ticktext')) return;
      const stated =
        setting('tickmode') === 'auto' ? [] : numbersIn(setting('tickvals') ?? setting('dtick'));
      const span = spanOf(use, axes, setting);
      const hasFractions =
        stated.length > 0
          ? !stated.every(Number.isInteger)
          : span < (toNumber(setting('nticks')) || MOST_TICKS) / 2;
      if (!hasFractions) return;
      // Data that a control brings may span far more, and then needs automatic ticks.
      if (stated.length > 0 || hasControls(figure) || !site.isPlain) {
        return context.differs({
          path: site.pathOf(name),
          message:
            'ticks between whole numbers had no label, and now repeat the nearest whole number; set dtick to a whole number',
          scope: scopeOfFormat(use, axes),
        });
      }
      if (setting('tickmode')) site.set('tickmode', 'linear');
      site.remove('nticks');
      site.set('dtick', 1);
      context.edited(site.pathOf('dtick'), 'set to 1, so that each whole number has one label');
    });
  },
});

/** From the least to the greatest value on the axis or colour bar. NaN where that is not known. */
function spanOf(use: FormatUse, axes: FigureAxes, setting: (key: string) => unknown): number {
  const axis = axisAt(use.site);
  if (axis && axes.typeOf(axis) !== 'linear') return NaN;
  const range = setting('autorange') ? [] : numbersIn(setting('range'));
  const traces = axis?.id ? axes.tracesOn(axis) : [];
  const numbers =
    range.length === 2
      ? range
      : traces.length > 0
        ? valuesOn(traces, axis!.attribute, axes)
        : (numbersOf(use, axes) ?? []);
  const [min, max] = extentOf(setting('rangemode') === 'tozero' ? [...numbers, 0] : numbers);
  return numbers.length > 0 ? max - min : NaN;
}

/** Bars start at zero, and those of a stack add up. */
function valuesOn(traces: TemplatedTrace[], letter: string, axes: FigureAxes): number[] {
  const counts = (trace: TemplatedTrace): boolean =>
    trace.type === 'histogram' && sampleLetterOf(trace, axes.release) !== letter;
  const drawn = traces.some(counts) ? binRelease(axes.figure, axes.release).draw().traces : [];
  let stack = 0;
  return traces.flatMap((trace) => {
    if (counts(trace)) {
      const bars = drawn.find(({ input }) => input === trace.index)?.bars ?? [];
      return [0, ...bars.map(({ base = 0, value }) => base + value)];
    }
    const other = traceSetting(trace, letter === 'x' ? 'y' : 'x').find(Array.isArray);
    const values = numbersIn(trace.own[letter] ?? other?.map((_, row) => row));
    const isBar = /^(bar|waterfall)$/.test(trace.type) && positionLetterOf(trace) !== letter;
    const stacks =
      trace.own.stackgroup ||
      (isBar && /stack|relative/.test(layoutModeOf(axes.figure, 'barmode')));
    if (stacks) return [0, ...values, (stack += Math.max(0, extentOf(values)[1]))];
    return isBar ? [0, ...values] : values;
  });
}
