import { axisTypeOf, tracesOn } from '../../axis/axis-type.js';
import { Categories, initialCategories } from '../../axis/categories.js';
import {
  axisSetting,
  templatedTraces,
  traceColumn,
  visibilityOf,
  type TemplatedTrace,
} from '../../axis/settings.js';
import type { Column } from '../../figure/arrays.js';
import type { Figure } from '../../figure/types.js';
import type { Version } from '../../figure/version.js';

/** The categories of an axis as a release first orders them; undefined on another type of axis. */
export function categoriesOn(figure: Figure, id: string, release: Version): Categories | undefined {
  if (axisTypeOf(figure, id, release) !== 'category') return undefined;
  const traces = tracesOn(id, templatedTraces(figure));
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
