import { AxisTypes, tracesByAxis } from '../axis/axis-type.js';
import { pickCalendar } from '../axis/calendars.js';
import { Categories, initialCategories } from '../axis/categories.js';
import {
  axisIdOf,
  axisSetting,
  cleanAxisId,
  layoutSetting,
  traceColumn,
  type Letter,
  type TemplatedTrace,
} from '../axis/settings.js';
import { calendarAsOf } from '../axis/world-calendars.js';
import { asColumn, type Column } from '../../figure/arrays.js';
import { groupBy } from '../../figure/collections.js';
import type { Figure } from '../../figure/types.js';
import { atLeast, type Version } from '../../figure/version.js';
import { rowCountOf } from './rows.js';
import type { BinAxis } from './types.js';

/** The cartesian axes that the traces are on, by id. Matching axes share their categories. */
export function readAxes(
  figure: Figure,
  traces: TemplatedTrace[],
  version: Version,
): Map<string, BinAxis> {
  const ids = new Set(traces.flatMap((trace) => [axisIdOf(trace, 'x'), axisIdOf(trace, 'y')]));
  const axes = new Map<string, BinAxis>();
  const types = new AxisTypes(figure, version);
  for (const id of [...ids].sort()) {
    const type = types.of(id);
    const calendar = pickCalendar(
      ...axisSetting(figure, id, 'calendar'),
      ...layoutSetting(figure, 'calendar'),
    );
    axes.set(id, {
      id,
      type,
      family: id,
      calendar: calendarAsOf(calendar, version),
      categories: new Categories(),
    });
  }
  if (atLeast(version, '1.45')) joinMatches(figure, axes);
  const byAxis = tracesByAxis(traces);
  const tracesOn = (id: string): TemplatedTrace[] => byAxis.get(id) ?? [];
  for (const axis of axes.values()) {
    if (!hasCategories(axis)) continue;
    const columns = (id: string): Column[] =>
      tracesOn(id).flatMap((trace) => [traceColumn(trace, id[0]!, version) ?? []]);
    const relatives = (): BinAxis[] =>
      [...axes.values()].filter(({ family }) => family === axis.family);
    const initial =
      axis.type === 'category'
        ? orderedCategories(figure, axis.id, columns(axis.id))
        : nestedCategories(
            relatives().flatMap(({ id }) =>
              tracesOn(id).flatMap((trace) =>
                pairsOf(traceColumn(trace, id[0]!, version) ?? []).slice(
                  0,
                  rowCountOf(trace, version),
                ),
              ),
            ),
          );
    for (const name of initial) axis.categories.add(name);
  }
  return axes;
}

export function hasCategories({ type }: BinAxis): boolean {
  return type === 'category' || type === 'multicategory';
}

/** The `[outer, inner]` pairs of a multicategory column, with null for a gap in either. */
export function pairsOf(column: Column): (unknown[] | null)[] {
  const [outer = [], inner = []] = [asColumn(column[0]), asColumn(column[1])];
  return Array.from({ length: Math.min(outer.length, inner.length) }, (_, row) =>
    outer[row] == null || inner[row] == null ? null : [outer[row], inner[row]],
  );
}

/** An axis matches only one of its own type. One without traces takes the type it is asked for. */
function joinMatches(figure: Figure, axes: Map<string, BinAxis>): void {
  const families = groupBy(axes.values(), ({ family }) => family);
  for (const axis of axes.values()) {
    const [named] = axisSetting(figure, axis.id, 'matches');
    const id = typeof named === 'string' && cleanAxisId(named, named[0] as Letter);
    if (!id || !/^[xy]/.test(id)) continue;
    if (!axes.has(id)) families.get(axis.family)!.push(axes.set(id, { ...axis, id }).get(id)!);
    const { type, family, categories } = axes.get(id)!;
    if (type !== axis.type || family === axis.family) continue;
    for (const other of families.get(axis.family)!.splice(0))
      families.get(family)!.push(Object.assign(other, { family, categories }));
  }
}

function orderedCategories(figure: Figure, id: string, columns: Column[]): unknown[] {
  const [order, templateOrder] = axisSetting(figure, id, 'categoryorder');
  const [array] = axisSetting(figure, id, 'categoryarray');
  return initialCategories(order ?? templateOrder, array, columns);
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
