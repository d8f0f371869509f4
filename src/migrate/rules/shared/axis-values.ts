// How far the values on a linear cartesian axis reach, where the figure alone tells.
import { asColumn } from '../../../figure/arrays.js';
import type { SubplotAxis } from '../../../model/axis/axes.js';
import type { FigureAxes } from '../../../model/axis/figure-axes.js';
import { toNumber } from '../../../model/axis/numbers.js';
import {
  hasQuartiles,
  impliedCategory,
  isBox,
  sampleLetterOf,
} from '../../../model/axis/positions.js';
import { layoutSetting, type Letter, type TemplatedTrace } from '../../../model/axis/settings.js';
import { binRelease } from '../../../model/bins/models.js';
import { layoutModeOf, positionLetterOf } from './bars.js';
import { gridSizeOf } from './grids.js';
import { extentOf, numbersIn } from './numbers.js';
import { isSet, statedValue } from './stated.js';

export const PRICES = ['open', 'high', 'low', 'close'];
const STATISTICS = ['lowerfence', 'q1', 'q3', 'upperfence'];
const NORMS: Record<string, number[]> = { fraction: [0, 1], percent: [0, 100] };
const PLAIN_TYPES = /^(scatter(gl)?|bar|box|violin|histogram|heatmap|contour|ohlc|candlestick)$/;

export interface ScaleValues {
  values: number[];
  /** False if what is drawn can reach further, as error bars do. */
  areAll: boolean;
}

/** The ends of a range of numbers that does not follow the data. */
export function fixedRangeOf(axis: SubplotAxis, axes: FigureAxes): number[] | undefined {
  const range = axes.setting(axis, 'autorange') ? [] : numbersIn(axes.setting(axis, 'range'));
  return range.length === 2 ? range : undefined;
}

export function valuesOnAxis(axis: SubplotAxis, axes: FigureAxes): ScaleValues {
  const [traces, letter] = [axes.tracesOn(axis), axis.attribute as Letter];
  const isStacked = /stack|relative/.test(layoutModeOf(axes.figure, 'barmode'));
  const barNorm = layoutSetting(axes.figure, 'barnorm').find(Boolean);
  const lists: number[][] = [];
  let [bottom, top] = [0, 0];
  for (const trace of traces) {
    // What a transform leaves of the values is not known here.
    if (isSet(trace, 'transforms')) return { values: [], areAll: false };
    const values = ownValuesOf(trace, letter, axes);
    const isBar = /^(bar|histogram|waterfall|funnel)$/.test(trace.type);
    const rises = (isBar || Boolean(trace.own.stackgroup)) && positionLetterOf(trace) !== letter;
    const norm = rises ? NORMS[String(isBar ? barNorm : trace.own.groupnorm)] : undefined;
    lists.push(norm ?? values);
    if (!rises || norm) continue;
    // Bars and filled areas start at zero, and those of a stack add up.
    const base = isBar || statedValue(trace, 'fill') !== 'none' ? [0] : [];
    const [min, max] = isBar && !isStacked ? [0, 0] : extentOf(values);
    const sums = [(bottom += Math.min(0, min)), (top += Math.max(0, max))];
    lists.push(base, sums.filter(Boolean));
  }
  return { values: lists.flat(), areAll: !traces.some((trace) => reachesFurther(trace, letter)) };
}

function reachesFurther(trace: TemplatedTrace, letter: string): boolean {
  const hasErrors =
    isSet(trace, `error_${letter}`) && statedValue(trace, `error_${letter}.visible`) !== false;
  const hasBase = isSet(trace, 'base') && positionLetterOf(trace) !== letter;
  return !PLAIN_TYPES.test(trace.type) || hasErrors || hasBase || isSet(trace, `${letter}bins`);
}

function ownValuesOf(trace: TemplatedTrace, letter: Letter, axes: FigureAxes): number[] {
  const { type, own, index } = trace;
  if (type === 'histogram' && sampleLetterOf(trace, axes.release) !== letter) {
    const drawn = binRelease(axes.figure, axes.release).draw().traces;
    return drawn.find(({ input }) => input === index)?.bars?.map(({ value }) => value) ?? [];
  }
  if (own.close && letter === 'y') return numbersIn(PRICES.map((price) => own[price]));
  if (hasQuartiles(trace) && positionLetterOf(trace) !== letter)
    return numbersIn(STATISTICS.map((name) => own[name]).concat([own[letter]]));
  if (own[letter]) return numbersIn(own[letter]);
  if (isBox(trace)) return numbersIn(impliedCategory(trace, letter));
  const count =
    gridSizeOf(trace, axes.release)?.[letter] ??
    asColumn(own.close ?? own[letter === 'x' ? 'y' : 'x'])?.length;
  const start = toNumber(statedValue(trace, `${letter}0`) ?? 0);
  const step = toNumber(statedValue(trace, `d${letter}`) ?? 1);
  return count ? numbersIn([start, start + step * (count - 1)]) : [];
}
