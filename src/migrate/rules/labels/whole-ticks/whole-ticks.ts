import { hasControls } from '../../../../figure/controls.js';
import { FigureAxes } from '../../../../model/axis/figure-axes.js';
import { toNumber } from '../../../../model/axis/numbers.js';
import { defineRule } from '../../shared/define.js';
import { numbersIn } from '../../shared/numbers.js';
import { withHiddenAs } from '../../shared/shown.js';
import { axisAt } from '../../shared/reach.js';
import { formattedTicks, tickStepOf } from '../../shared/ticks.js';
import { forEachFormat, formatSign, scopeOfFormat } from '../format-uses.js';
import { styleOn } from '../number-format/readings.js';
import { spanOf } from './tick-span.js';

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
    // The axis is shortest while the traces that are hidden in the legend stay so.
    const shown = withHiddenAs(false, figure);
    const atFirst = shown !== figure && new FigureAxes(shown, context.from);
    forEachFormat(axes, (use) => {
      const { site, name, kind, format } = use;
      if (kind !== 'number' || styleOn(context.from, format)?.type !== 'd') return;
      const axis = axisAt(site);
      const setting = (key: string): unknown => site.get(key) ?? (axis && axes.setting(axis, key));
      if (!spellsTicks(name, setting)) return;
      // `number-format` declares the labels of a log axis.
      if (setting('showticklabels') === false || (axis && axes.typeOf(axis) === 'log')) return;
      const stated = statedTicks(setting);
      const { span, isWhole } = spanOf(use, axes);
      const shortest = (atFirst && spanOf(use, atFirst).span) || span;
      if (!stated && Number.isNaN(span)) {
        return context.warn(
          site.pathOf(name),
          'if ticks fall between whole numbers here, they had no label, and now repeat the nearest whole number',
          { ...scopeOfFormat(use, axes), paths: ['ticks'], only: 'was-blank' },
        );
      }
      const shortSpan = (toNumber(setting('nticks')) || MOST_TICKS) / 2;
      const hasFractions = stated ? !stated.every(Number.isInteger) : shortest < shortSpan;
      if (!hasFractions) return;
      // With error bars, or data that a control brings, the axis may span far more and need automatic ticks.
      const mayGrow = !isWhole || span >= shortSpan || hasControls(figure);
      if (stated || mayGrow || !site.isPlain || name !== 'tickformat') {
        return context.differs({
          path: site.pathOf(name),
          message:
            'any ticks between whole numbers had no label, and now repeat the nearest whole number; set dtick to a whole number',
          scope: scopeOfFormat(use, axes),
        });
      }
      if (setting('tickmode')) site.set('tickmode', 'linear');
      for (const unused of ['nticks', 'tick0']) site.remove(unused);
      site.set('dtick', 1);
      context.edited(site.pathOf('dtick'), 'set to 1, so that each whole number has one label');
    });
  },
});

/** Listed ticks are spelt as values are on hover. `value` is the format of a stop. */
function spellsTicks(name: string, setting: (key: string) => unknown): boolean {
  const takeHoverFormat = formattedTicks(setting) !== undefined && Boolean(setting('hoverformat'));
  return takeHoverFormat ? name === 'hoverformat' : name === 'tickformat' || name === 'value';
}

/** The numbers that decide where the formatted ticks are, if the figure states them. */
function statedTicks(setting: (key: string) => unknown): number[] | undefined {
  const listed = formattedTicks(setting);
  if (listed) return numbersIn(listed);
  const step = tickStepOf(setting);
  return Number.isNaN(step) ? undefined : numbersIn([setting('tick0'), step]);
}
