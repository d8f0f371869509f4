import { AxisTypes, tracesByAxis } from '../../../model/axis/axis-type.js';
import { Categories, initialCategories } from '../../../model/axis/categories.js';
import {
  axisSetting,
  templatedTraces,
  traceColumn,
  visibilityOf,
  type TemplatedTrace,
} from '../../../model/axis/settings.js';
import type { Column } from '../../../figure/arrays.js';
import { cached } from '../../../figure/collections.js';
import type { Figure } from '../../../figure/types.js';
import type { Version } from '../../../figure/version.js';

/** Reads the categories of an axis as a release first orders them; undefined on another type of axis. */
export function categoryReader(
  figure: Figure,
  release: Version,
): (id: string) => Categories | undefined {
  const types = new AxisTypes(figure, release);
  const traces = tracesByAxis(templatedTraces(figure));
  const known = new Map<string, Categories | undefined>();
  return (id) =>
    cached(known, id, () =>
      types.of(id) === 'category'
        ? categoriesOn(figure, id, traces.get(id) ?? [], release)
        : undefined,
    );
}

function categoriesOn(
  figure: Figure,
  id: string,
  traces: TemplatedTrace[],
  release: Version,
): Categories {
  const columnsOf = (some: TemplatedTrace[]): Column[] =>
    some.map((trace) => traceColumn(trace, id[0]!, release) ?? []);
  const setting = (key: string): unknown =>
    axisSetting(figure, id, key).find((value) => value != null);
  const categories = new Categories(
    initialCategories(setting('categoryorder'), setting('categoryarray'), columnsOf(traces)),
  );
  for (const column of columnsOf(traces.filter((trace) => visibilityOf(trace) === true))) {
    for (const value of column) categories.add(value);
  }
  return categories;
}
