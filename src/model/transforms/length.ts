import { isColumn, type Column } from '../../figure/arrays.js';
import { objectsIn, typeOf, type Trace } from '../../figure/types.js';
import { toNumber } from '../axis/numbers.js';
import { takeColumns } from './point-arrays.js';

/** A trace needs every array of `all`, or else any one of `any`. The shortest sets its length. */
interface Needs {
  all?: string[];
  any?: string[];
}

const NEEDS: [types: RegExp, needs: Needs][] = [
  [/^(scatterpolar(gl)?|barpolar)$/, { any: ['r', 'theta'] }],
  [/^(pie|funnelarea)$/, { any: ['labels', 'values'] }],
  [/^histogram2d/, { all: ['x', 'y'] }],
  [/^(scatter3d|heatmap(gl)?|contour)$/, { all: ['x', 'y', 'z'] }],
  [/^(ohlc|candlestick)$/, { all: ['open', 'high', 'low', 'close'], any: ['x'] }],
  [/^choropleth/, { all: ['locations', 'z'] }],
  [/^(scatter(geo|map)|densitymap)/, { all: ['lon', 'lat'] }],
  [/^scattersmith$/, { all: ['real', 'imag'] }],
  [/^scattercarpet$/, { all: ['a', 'b'] }],
  [/^scatterternary$/, { any: ['a', 'b', 'c'] }],
  [/^(scatter(gl)?|bar|funnel|waterfall|box|violin|histogram)$/, { any: ['x', 'y'] }],
];

const needsByType = new Map<string, Needs>();

type Columns = ReadonlyMap<string, Column>;

/** The paths of the arrays that place a trace's points, as far as the trace has them. */
export function placingPaths(type: string, attributes: Trace, columns: Columns): string[] {
  const filled = (path: string): boolean => Boolean(columns.get(path)?.length);
  if (type === 'splom' || type === 'parcoords' || type === 'parcats') {
    const shown = objectsIn(attributes.dimensions).filter(([, { visible }]) => visible !== false);
    const paths = shown.map(([at]) => `dimensions[${at}].values`).filter(filled);
    return paths.length > 0 && filled('line.color') ? [...paths, 'line.color'] : paths;
  }
  if (type === 'scattergeo' && filled('locations')) return ['locations'];
  if (type === 'box' && ['q1', 'median', 'q3'].every(filled)) {
    return ['q1', 'median', 'q3', ...['x', 'y'].filter(filled)];
  }
  const { all, any } = needsOf(type);
  if (all?.some((path) => !columns.has(path))) return [];
  const isBox = type === 'box' || type === 'violin';
  const present = any?.filter((path) => (isBox ? filled(path) : columns.has(path))) ?? [];
  return all ? [...all, ...present] : present;
}

/** How many points plotly.js takes a trace to have. It applies no transform to a trace with none. */
export function lengthOf(type: string, attributes: Trace, columns: Columns): number {
  const paths = placingPaths(type, attributes, columns);
  if (paths.length === 0 || (type === 'scatterternary' && paths.length === 1)) return 0;
  let shortest = Infinity;
  for (const path of paths) shortest = Math.min(shortest, columns.get(path)!.length);
  if (type === 'histogram') {
    // With both arrays a histogram goes by `y`, even if `x` is shorter.
    if (paths.length === 2) return shortest && columns.get('y')!.length;
    if (attributes.orientation === (paths[0] === 'x' ? 'h' : 'v')) return 0;
  }
  if (paths.at(-1) === 'values' && !hasSlices(columns.get('values')!, shortest)) return 0;
  const isGrid = isNested(columns.get('z')) && /^(heatmap|contour)/.test(type);
  return isGrid ? 0 : shortest;
}

/** How many points a plain trace has. */
export function pointsOf(trace: Trace): number {
  const columns = new Map<string, Column>();
  return lengthOf(typeOf(trace), takeColumns(trace, typeOf(trace), columns), columns);
}

function hasSlices(values: Column, length: number): boolean {
  return (values as unknown[]).some((value, at) => at < length && toNumber(value) > 0);
}

/** An array of arrays: a grid, or the levels of a multicategory axis. */
export function isNested(column: Column | undefined): boolean {
  return isColumn(column?.[0]);
}

function needsOf(type: string): Needs {
  let needs = needsByType.get(type);
  if (!needs) needsByType.set(type, (needs = NEEDS.find(([types]) => types.test(type))?.[1] ?? {}));
  return needs;
}
