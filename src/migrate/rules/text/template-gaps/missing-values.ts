// Whether the variable of a template has a value at every point.
import { asColumn } from '../../../../figure/arrays.js';
import { getPath, parsePath } from '../../../../figure/path.js';
import { typeOf, type Attributes, type Trace } from '../../../../figure/types.js';
import { pointValuesOf } from '../../shared/placeholders.js';
import { HIERARCHIES, lackInHierarchy } from './hierarchies.js';
import { anyOf, hasKnownVariables, isComputed } from './variables.js';

/** The names that people try on any type of trace. No array of such a name is a variable. */
const COMMON = anyOf('x y z r theta label value percent color');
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
  if (root === 'meta') return getPath(trace, steps) === undefined ? 'absent' : undefined;
  const computed = isComputed(type, template, root);
  if (!computed && hasKnownVariables(type) && COMMON.test(root)) return 'absent';
  const lack = HIERARCHIES.test(type) ? lackInHierarchy(trace, template, root) : undefined;
  if (lack || computed) return lack;
  if (ON_HOVER.test(root)) return template === 'texttemplate' ? 'absent' : undefined;
  if (root === 'id') return trace.ids ? undefined : 'absent';
  const isStated = getPath(trace, root === 'marker' ? steps : [root]) != null;
  if (isStated && GRID_TYPES.test(type) && missesCells(trace, steps)) return 'absent';
  // On hover a slice has a list of the rows that it sums, which is mostly one.
  const isOfSlice = /^(pie|funnelarea)$/.test(type) && template === 'hovertemplate';
  if (isOfSlice && root === 'customdata' && Number(steps[1]) > 0) return 'absent';
  if (!ROW_TYPES.test(type))
    return isStated || (root === 'text' && trace.hovertext) ? undefined : 'absent';

  const values = pointValuesOf(trace, variable);
  // Of a scatter, only arrays are variables: one text for all points is not.
  if (!values) return isStated && !type.startsWith('scatter') ? undefined : 'absent';
  const drawn = drawnRowsOf(trace).map((row) => values[row]);
  if (root === 'customdata' && steps.length > 1 && drawn.includes(null)) return 'null';
  return drawn.includes(undefined) ? 'absent' : undefined;
}

/** A plain list has no value for a cell, unless `z` is such a list too. Nor has a plain value items. */
function missesCells(trace: Trace, [name, item]: (string | number)[]): boolean {
  const isFlat = (value: unknown): boolean => !asColumn(asColumn(value)?.[0]);
  const hasRows = typeOf(trace).startsWith('histogram') || !isFlat(trace.z);
  if (!hasRows || !/^(customdata|(hover)?text)$/.test(String(name))) return false;
  const sources = name === 'text' ? [trace.text, trace.hovertext] : [trace[name!]];
  return sources.every((rows) => isFlat(typeof item === 'number' ? asColumn(rows)?.[0] : rows));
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
