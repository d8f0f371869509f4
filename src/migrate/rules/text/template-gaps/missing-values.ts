// Whether the variable of a template has a value at every point.
import { asColumn } from '../../../../figure/arrays.js';
import { getPath, parsePath } from '../../../../figure/path.js';
import { typeOf, type Attributes, type Trace } from '../../../../figure/types.js';
import { pointValuesOf } from '../../shared/placeholders.js';
import { HIERARCHIES, lackInHierarchy } from './hierarchies.js';

const anyOf = (patterns: string): RegExp => new RegExp(`^(${patterns.split(/\s+/).join('|')})$`);

/** What plotly.js works out for a point of some type of trace, so that no array need hold it. */
const COMPUTED = anyOf(String.raw`[a-z] _?[xy]other_? [a-z]+Label meta labels? values? color
  percent\w* parent root entry currentPath id lat lon location properties ct theta real imag base
  width delta initial final norm divergence intensity source target flow \w+Links \w*count
  probability category open high low close min max q1 q3 median mean sd \w+fence`);
/** The names that people try on any type of trace, and which of them some types know. */
const COMMON = anyOf('x y z r theta label value percent color');
const COMMON_OF: [types: RegExp, onHover: RegExp, inText?: RegExp][] = [
  [anyOf('scatter scattergl box violin'), anyOf('x y')],
  [anyOf('bar'), anyOf('x y label value')],
  [anyOf('funnel waterfall histogram'), anyOf('x y'), anyOf('x y label value')],
  [anyOf('heatmap contour histogram2d histogram2dcontour'), anyOf('x y z')],
  [anyOf('pie funnelarea'), anyOf('label value percent color')],
  [anyOf('scatterpolar barpolar'), anyOf('r theta'), anyOf('x y r theta')],
  [HIERARCHIES, anyOf('label value color')],
  [anyOf('scattercarpet'), anyOf('y'), anyOf('x y')],
  [anyOf('scatterternary scattersmith'), anyOf(''), anyOf('x y')],
];
/** Hover labels know these too, and the text beside a point does not. */
const ON_HOVER = anyOf(String.raw`[xy]axis data fullData \w+Numbers? \w+Ind(ex|ices)`);
/** Their points are the rows of their arrays. Others have cells, bins or sectors. */
const ROW_TYPES = /^(scatter|bar|funnel$|waterfall|choropleth)/;
const GRID_TYPES = /^(heatmap|contour|histogram2d)/;

export const COORDINATES = ['x', 'y', 'z', 'r', 'theta', 'a', 'b', 'lon', 'lat', 'locations'];

/** `null` is a null inside a row of `customdata`, and `absent` is no value at all. */
export function lackOf(
  trace: Trace,
  template: string,
  variable: string,
): 'null' | ReturnType<typeof lackInHierarchy> {
  const [type, steps] = [typeOf(trace), parsePath(variable)];
  const root = String(steps[0]);
  if (template.includes('.')) return partLacks(trace, template, root) ? 'absent' : undefined;
  const [, onHover, inText = onHover] = COMMON_OF.find(([types]) => types.test(type)) ?? [];
  const known = template === 'texttemplate' ? inText : onHover;
  if (known && COMMON.test(root) && !known.test(root)) return 'absent';
  const lack = HIERARCHIES.test(type) ? lackInHierarchy(trace, template, root) : undefined;
  if (lack || COMPUTED.test(root)) return lack;
  if (ON_HOVER.test(root)) return template === 'texttemplate' ? 'absent' : undefined;
  const isStated = getPath(trace, root === 'marker' ? steps : [root]) != null;
  if (isStated && GRID_TYPES.test(type) && missesCells(trace, root)) return 'absent';
  if (!ROW_TYPES.test(type))
    return isStated || (root === 'text' && trace.hovertext) ? undefined : 'absent';

  const values = pointValuesOf(trace, variable);
  // Of a scatter, only arrays are variables: one text for all points is not.
  if (!values) return isStated && !type.startsWith('scatter') ? undefined : 'absent';
  const drawn = drawnRowsOf(trace).map((row) => values[row]);
  if (root === 'customdata' && steps.length > 1 && drawn.includes(null)) return 'null';
  return drawn.includes(undefined) ? 'absent' : undefined;
}

/** A plain list has no value for a cell, unless `z` is such a list too. */
function missesCells(trace: Trace, name: string): boolean {
  const isFlat = (value: unknown): boolean => !asColumn(asColumn(value)?.[0]);
  const hasRows = typeOf(trace).startsWith('histogram') || !isFlat(trace.z);
  const sources = name === 'text' ? [trace.text, trace.hovertext] : [trace[name]];
  return /^(customdata|(hover)?text)$/.test(name) && hasRows && sources.every(isFlat);
}

/** The parts of a trace that have a `hovertemplate` of their own. */
export const PARTS: Partial<Record<string, string[]>> = {
  parcats: ['line'],
  sankey: ['node', 'link'],
};

function partLacks(trace: Trace, template: string, name: string): boolean {
  const [part] = template.split('.');
  if (name === 'customdata') return part === 'line' || getPath(trace, `${part}.${name}`) == null;
  if (part !== 'line' && /^(label|value|color)$/.test(name)) return false;
  return COMMON.test(name) || name === 'text' || name === 'marker';
}

/** The label of a shape knows its corners and sizes, and may scale them: `dx*2`. */
export function shapeLacks({ type, path }: Attributes, variable: string): boolean {
  const name = variable.split(/[*/]/, 1)[0]!;
  if (/^(slope|length)$/.test(name)) return type !== 'line';
  return (
    (type ?? (path && 'path')) === 'path' ||
    !/^([xy][01]|d[xy]|[xy]center|width|height)$/.test(name)
  );
}

function drawnRowsOf(trace: Trace): number[] {
  const columns = COORDINATES.map((name) => asColumn(trace[name])).filter(
    (one) => one !== undefined,
  );
  const rows = Array.from({ length: columns[0]?.length ?? 0 }, (_, row) => row);
  return rows.filter((row) => columns.every((column) => column[row] != null));
}
