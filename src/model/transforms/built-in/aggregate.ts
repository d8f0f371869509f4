import { asColumn, isTypedArray, type Column } from '../../../figure/arrays.js';
import { getPath } from '../../../figure/path.js';
import type { Attributes } from '../../../figure/types.js';
import { atLeast } from '../../../figure/version.js';
import type { Part } from '../part.js';
import { isPointArray } from '../point-arrays.js';
import type { TransformContext, TransformModule } from '../types.js';
import { medianAsText, standardDeviation, STATISTICS } from './statistics.js';
import { pointsCovered, setsByValue, TARGET, valuesOf } from './target.js';

const FUNCTIONS = ['count', 'first', 'last', 'change', 'stddev', ...Object.keys(STATISTICS)];
const FIRST = { func: 'first' };

export const aggregate: TransformModule = {
  name: 'aggregate',
  attributes: {
    groups: TARGET,
    aggregations: {
      items: {
        target: { valType: 'string' },
        func: { valType: 'enumerated', values: FUNCTIONS, dflt: 'first' },
        funcmode: { valType: 'enumerated', values: ['sample', 'population'], dflt: 'sample' },
        enabled: { valType: 'boolean', dflt: true },
      },
    },
  },

  defaults(options, context) {
    if (!isTypedArray(options.groups)) return options;
    context.warn('has no effect: plotly.js does not aggregate by a typed or base64 array');
    return { ...options, enabled: false };
  },

  transform(part, options, context) {
    const groups = valuesOf(part, options.groups, context);
    if (!groups) return part;
    const sets = setsByValue(groups, pointsCovered(part, groups));
    const columns = new Map<string, Column>();
    for (const [path, aggregation] of aggregationsOf(part, options, context)) {
      columns.set(path, sets.map(reducer(part, path, aggregation, context)));
    }
    return part.merge(sets, columns);
  },
};

/** What is done to each array, by path. The first aggregation that names an array counts. */
function aggregationsOf(
  part: Part,
  { groups, aggregations }: Attributes,
  { trace, position }: TransformContext,
): Map<string, Attributes> {
  // Left as they are: the arrays of later transforms, and those that only a group's style brings.
  const isReduced = (path: string): boolean => {
    if (path.startsWith('transforms[')) return parseInt(path.slice(11), 10) < position;
    const { style } = part.state;
    return !style || !getPath(style, path) || asColumn(getPath(trace, path)) !== undefined;
  };
  const plan = new Map<string, Attributes>();
  if (typeof groups === 'string') plan.set(part.pathOf(groups), FIRST);
  for (const aggregation of aggregations as Attributes[]) {
    const path = part.pathOf((aggregation.target as string | undefined) ?? '');
    if (!aggregation.enabled || plan.has(path)) continue;
    const applies =
      aggregation.func === 'count'
        ? isPointArray(part.type, path) && part.source.isRead(path)
        : part.column(path) && isReduced(path);
    if (applies) plan.set(path, aggregation);
  }
  for (const path of part.state.columns.keys()) {
    if (!plan.has(path) && isReduced(path)) plan.set(path, FIRST);
  }
  return plan;
}

function reducer(
  part: Part,
  path: string,
  { func, funcmode }: Attributes,
  { release }: TransformContext,
): (points: number[]) => unknown {
  if (func === 'count') return (points) => points.length;
  const values = part.state.columns.get(path)!;
  if (func === 'first') return (points) => values[points[0]!];
  if (func === 'last') return (points) => values[points.at(-1)!];

  const { read, write } = part.scale(path);
  if (func === 'change') {
    return (points) => {
      const [first, last] = [read(values[points[0]!]), read(values[points.at(-1)!])];
      return first === undefined || last === undefined ? undefined : write(last - first);
    };
  }
  const coordinatesOf = (points: number[]): number[] => {
    const coordinates: number[] = [];
    for (const point of points) {
      const coordinate = read(values[point]);
      if (coordinate !== undefined) coordinates.push(coordinate);
    }
    return coordinates;
  };
  // A deviation stays a plain number, also of dates and categories.
  if (func === 'stddev') {
    return (points) => standardDeviation(coordinatesOf(points), funcmode === 'sample');
  }
  const sortsText = func === 'median' && !atLeast(release, '1.54.6');
  const statistic = sortsText ? medianAsText : STATISTICS[func as string]!;
  return (points) => {
    const result = statistic(coordinatesOf(points));
    return result === undefined ? undefined : write(result);
  };
}
