// The levels of a contour trace, and the range of values that they are chosen from.
import type { Figure } from '../../../figure/types.js';
import type { Version } from '../../../figure/version.js';
import { toNumber } from '../../../model/axis/numbers.js';
import { rowCountOf } from '../../../model/axis/positions.js';
import { traceColumn, type TemplatedTrace } from '../../../model/axis/settings.js';
import { binRelease } from '../../../model/bins/models.js';
import { roundNumber } from '../../../model/bins/round-size.js';
import { gridSizeOf } from '../shared/grids.js';
import { extentOf, numbersIn } from '../shared/numbers.js';
import { isSet, statedValue } from '../shared/stated.js';

export interface Levels {
  start: number;
  end: number;
  size: number;
}

export function isConstraint(trace: TemplatedTrace): boolean {
  return statedValue(trace, 'contours.type') === 'constraint';
}

export function statedLevelsOf(trace: TemplatedTrace): Levels | undefined {
  const [start, end, size] = ['start', 'end', 'size'].map((key) =>
    toNumber(statedValue(trace, `contours.${key}`)),
  ) as [number, number, number];
  if (Number.isNaN(start + end) || statedValue(trace, 'autocontour') === true) return undefined;
  return {
    start: Math.min(start, end),
    end: Math.max(start, end),
    size: size > 0 ? size : roundNumber(Math.abs(end - start) / 15),
  };
}

/** `zmin` and `zmax`, if they count: a template's do not by themselves, nor any beside a `coloraxis`. */
export function statedRangeOf(trace: TemplatedTrace): [number, number] | undefined {
  const endsOf = (valueOf: (key: string) => unknown): [number, number] => [
    toNumber(valueOf('zmin')),
    toNumber(valueOf('zmax')),
  ];
  const [ownMin, ownMax] = endsOf((key) => trace.own[key]);
  const [min, max] = endsOf((key) => statedValue(trace, key));
  const isAutomatic = statedValue(trace, 'zauto') ?? !(ownMin < ownMax);
  return min < max && !isAutomatic && !isSet(trace, 'coloraxis') ? [min, max] : undefined;
}

export function rangeOf(trace: TemplatedTrace, figure: Figure, from: Version): [number, number] {
  const stated = statedRangeOf(trace);
  if (stated) return stated;
  const isDensity = trace.type === 'histogram2dcontour';
  return extentOf(
    numbersIn(isDensity ? densityOf(trace, figure, from) : drawnValuesOf(trace, from)),
  );
}

/** The rows of a `histogram2dcontour`'s grid. */
export function densityOf(trace: TemplatedTrace, figure: Figure, from: Version): unknown[][] {
  // A hidden trace has no counts until the reader switches it on.
  const data = figure.data.with(trace.index, { ...trace.own, visible: true });
  const drawn = binRelease({ ...figure, data }, from)
    .draw()
    .traces.find(({ input }) => input === trace.index);
  return drawn?.grid?.z ?? [];
}

/** Of three columns, only the rows that all of them have. */
function drawnValuesOf(trace: TemplatedTrace, from: Version): unknown {
  const z = traceColumn(trace, 'z', from);
  return z && !gridSizeOf(trace, from) ? z.slice(0, rowCountOf(trace, from) || z.length) : z;
}

export function levelsOf(trace: TemplatedTrace, range: [number, number]): Levels {
  const count = toNumber(statedValue(trace, 'ncontours')) || 15;
  return statedLevelsOf(trace) ?? automaticLevels(range, count);
}

/** The multiples of a round size that lie inside the range, and not on its ends. */
function automaticLevels([min, max]: [number, number], count: number): Levels {
  const size = roundNumber((max - min) / count);
  const slack = (max - min) / 10_000;
  let [first, last] = [Math.ceil((min - slack) / size), Math.floor((max + slack) / size)];
  if (first * size === min) first++;
  if (last * size === max) last--;
  if (first > last) first = last = (first + last) / 2;
  const tidy = (value: number): number => Number(value.toPrecision(12)) + 0;
  return { start: tidy(first * size), end: tidy(last * size), size: tidy(size) };
}
