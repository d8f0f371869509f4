import type { Column } from '../../../figure/arrays.js';
import { deletePath, getPath } from '../../../figure/path.js';
import type { Figure, Trace } from '../../../figure/types.js';
import { isNumeric } from '../../axis/numbers.js';
import { hasTransforms, type Family } from '../expand.js';
import { placingPaths } from '../length.js';
import { isStyled, type Part } from '../part.js';
import { putColumns } from '../point-arrays.js';
import { keepParentDefaults } from './defaults.js';
import { selectedPointsOf } from './selection.js';

/** plotly.js took these from the input trace, so a group's style could not set them. */
const NOT_STYLED = [
  ...['offsetgroup', 'alignmentgroup', 'marker.cornerradius', 'legendgrouptitle.font'],
  ...['bingroup', 'xbingroup', 'ybingroup', 'xbins', 'ybins', 'nbinsx', 'nbinsy'],
];

/** Without data these are hidden anyway, and they have no legend entry to keep. */
const NO_ENTRY_WHEN_EMPTY = /^(heatmap|contour|histogram2d|choropleth|density|par|pie|funnelarea)/;

const PLACED_BY_X_AND_Y = /^(scatter(gl)?|bar|funnel|waterfall|box|violin)$/;

/** A trace without transforms that draws this part, as far as no other trace matters. */
export function plainTraceOf(part: Part, family: Family, figure: Figure): Trace {
  const { parent, start } = family;
  if (part === start) {
    const { transforms: _, ...trace } = putColumns(parent.own, new Map());
    if (hasTransforms(parent.own)) keepParentDefaults(trace, part, family, figure);
    return trace;
  }
  const { attributes, columns, style } = part.state;
  const stored = new Map<string, Column>();
  for (const [path, column] of columns) {
    if (!path.startsWith('transforms[')) stored.set(path, storable(column, path));
  }
  if (part.length === 0 && !NO_ENTRY_WHEN_EMPTY.test(part.type)) {
    // An empty trace would lose its legend entry, and one with a single gap keeps it.
    const paths = placingPaths(part.type, attributes, start!.state.columns);
    // Without both coordinates it would still put a category on its axis: 0, or its name.
    for (const path of PLACED_BY_X_AND_Y.test(part.type) ? ['x', 'y'] : paths)
      stored.set(path, [null]);
  }
  keepColorScale(stored, part, family);
  if (columns.has('meta') && !readsMetaByPoint(attributes)) {
    // Text quoted its items as they were before any filter, aggregate or sort.
    const group = family.groups[family.parts.indexOf(part)] ?? start!;
    stored.set('meta', storable(group.column('meta') ?? [], 'meta'));
  }
  const trace = putColumns(attributes, stored);
  if (isStyled(style)) for (const path of NOT_STYLED) restore(trace, path, style, parent.own);
  if (columns.has('marker.colors')) keepSliceColors(trace, start!);
  keepParentDefaults(trace, part, family, figure);
  if (trace.selectedpoints) trace.selectedpoints = selectedPointsOf(trace, part, family.chain);
  return trace;
}

/** A colour scale is dropped, with its bar and its grey for gaps, unless a trace has a number for it. One past the points does. */
function keepColorScale(stored: Map<string, Column>, part: Part, family: Family): void {
  const left = stored.get('marker.color') as readonly unknown[] | undefined;
  if (!left || left.some(isNumeric)) return;
  const hasAxis = Boolean(part.get('marker.coloraxis'));
  if (part.length === 0 && !hasAxis) return;
  // A group finds its own scale, but in these types its gaps are grey even without one.
  const isGrey = /^scatter(polar)?$/.test(part.type);
  const group = hasAxis || isGrey ? undefined : family.groups[family.parts.indexOf(part)];
  const number = Array.from((group ?? family.start!).column('marker.color') ?? []).find(isNumeric);
  if (number !== undefined) stored.set('marker.color', [...left, number]);
}

/** A label kept the colour that any of its rows had, even a row that was removed. */
function keepSliceColors({ labels, marker }: Trace, start: Part): void {
  const [allLabels, allColors] = [start.column('labels'), start.column('marker.colors')];
  if (!Array.isArray(labels) || !allLabels || !allColors) return;
  const byLabel = new Map<string, unknown>();
  for (let row = allColors.length - 1; row >= 0; row--) {
    if (allColors[row]) byLabel.set(String(allLabels[row]), allColors[row]);
  }
  const colors = (marker as Trace).colors as unknown[];
  (marker as Trace).colors = colors.map(
    (color, at) => color || (byLabel.get(String(labels[at])) ?? null),
  );
}

function readsMetaByPoint({ hovertemplate, texttemplate }: Trace): boolean {
  return /%{meta[}:|]/.test(`${hovertemplate}${texttemplate}`);
}

function restore(trace: Trace, path: string, style: Trace, parent: Trace): void {
  if (getPath(style, path) === undefined) return;
  deletePath(trace, path);
  const [steps, value] = [path.split('.'), getPath(parent, path)];
  if (value !== undefined) (getPath(trace, steps.slice(0, -1)) as Trace)[steps.at(-1)!] = value;
}

/** A plain array whose gaps read the same after a trip through JSON. */
function storable(column: Column, path: string): readonly unknown[] {
  const values = Array.isArray(column) ? (column as unknown[]) : Array.from(column);
  if (!values.includes(undefined)) return values;
  // Null would be a slice named "null", and an error bar of length 0.
  const gap = path === 'labels' ? '' : path.startsWith('error_') ? 'NaN' : null;
  return Array.from(values, (value) => (value === undefined ? gap : value));
}
