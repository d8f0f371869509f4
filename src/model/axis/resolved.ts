// Cartesian axes while a figure is drawn: their settings are fixed, and their categories grow.
import { asColumn, type Column } from '../../figure/arrays.js';
import { cached, groupBy } from '../../figure/collections.js';
import type { Version } from '../../figure/version.js';
import type { CartesianAxis } from './axes.js';
import { Categories } from './categories.js';
import { coordinateReader } from './coordinates.js';
import type { AxisType } from './detect.js';
import type { FigureAxes } from './figure-axes.js';
import { rowCountOf } from './positions.js';
import { axisIdOf, traceColumn, type Letter, type TemplatedTrace } from './settings.js';
import { calendarAsOf } from './world-calendars.js';

export interface ResolvedAxis extends CartesianAxis {
  type: AxisType;
  /** The id that this axis shares with those it matches. */
  family: string;
  calendar: string;
  categories: Categories;
}

export type ResolvedAxes = ReadonlyMap<string, ResolvedAxis>;

/** The axes that traces are on or that such axes match, by id, with their first categories. */
export function resolveAxes(axes: FigureAxes): ResolvedAxes {
  const resolved = new Map<string, ResolvedAxis>();
  const shared = new Map<string, Categories>();
  const add = (axis: CartesianAxis, asker = axis): void => {
    const [type, family] = [axes.typeOf(asker), axes.familyOf(asker)];
    const calendar = calendarAsOf(axes.calendarOf(axis), axes.release);
    const categories = cached(shared, family, () => new Categories());
    const { path, attribute, id } = axis;
    resolved.set(id, { path, attribute, id, type, family, calendar, categories });
  };
  const used = [...axes.cartesian.keys()].sort().map((id) => axes.cartesian.get(id)!);
  for (const axis of used) add(axis);
  for (const axis of used) {
    for (const other of axes.matchesOf(axis) as CartesianAxis[]) {
      if (!resolved.has(other.id)) add(other, axis);
    }
  }
  const listed = [...resolved.values()].filter(hasCategories);
  for (const family of groupBy(listed, (axis) => axis.family).values()) {
    for (const name of firstNames(family, axes)) family[0]!.categories.add(name);
  }
  return resolved;
}

export function resolvedAxesOf(
  trace: TemplatedTrace,
  axes: ResolvedAxes,
): Record<Letter, ResolvedAxis> {
  return { x: axes.get(axisIdOf(trace, 'x'))!, y: axes.get(axisIdOf(trace, 'y'))! };
}

export function hasCategories({ type }: ResolvedAxis): boolean {
  return type === 'category' || type === 'multicategory';
}

/** The first `length` values of a column as coordinates on an axis, with NaN for gaps. */
export function coordinatesOf(
  column: Column,
  length: number,
  axis: ResolvedAxis,
  options: { calendar: string; version: Version },
): Float64Array {
  const coordinates = new Float64Array(length);
  if (axis.type === 'multicategory') {
    // The axis has had all its pairs from the start, and takes no others.
    const pairs = pairsOf(column);
    return coordinates.map((_, row) => (pairs[row] && axis.categories.indexOf(pairs[row])) ?? NaN);
  }
  const read = coordinateReader(axis.type, { ...options, categories: axis.categories });
  const isPlain = axis.type === 'linear' || axis.type === 'log';
  for (let row = 0; row < length; row++) {
    const value = column[row];
    coordinates[row] = isPlain && Number.isFinite(value) ? (value as number) : read(value);
  }
  return coordinates;
}

function firstNames(family: ResolvedAxis[], axes: FigureAxes): unknown[] {
  if (family[0]!.type === 'category') {
    return family.flatMap((axis) => axes.firstCategories(axis, axes.ownTraces(axis)).names);
  }
  const pairsOn = (axis: ResolvedAxis): (unknown[] | null)[] =>
    axes.ownTraces(axis).flatMap((trace) => {
      const column = traceColumn(trace, axis.attribute, axes.release) ?? [];
      return pairsOf(column).slice(0, rowCountOf(trace, axes.release));
    });
  return nestedCategories(family.flatMap(pairsOn));
}

/** The `[outer, inner]` pairs of a multicategory column, with null for a gap in either. */
function pairsOf(column: Column): (unknown[] | null)[] {
  const [outer = [], inner = []] = [asColumn(column[0]), asColumn(column[1])];
  return Array.from({ length: Math.min(outer.length, inner.length) }, (_, row) =>
    outer[row] == null || inner[row] == null ? null : [outer[row], inner[row]],
  );
}

/** Pairs go by when their outer, and then their inner, name was first seen. */
function nestedCategories(pairs: (unknown[] | null)[]): unknown[] {
  const [outer, inner] = [new Categories(), new Categories()];
  return pairs
    .filter((pair) => pair !== null)
    .map((pair) => ({ pair, first: outer.add(pair[0]), second: inner.add(pair[1]) }))
    .sort((a, b) => a.first - b.first || a.second - b.second)
    .map(({ pair }) => pair);
}
