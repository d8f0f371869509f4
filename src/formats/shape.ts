import { getOwn, setOwn } from '../figure/path.js';
import { isAttributes, objectsIn, type Attributes, type Figure } from '../figure/types.js';

/** Every trace type of plotly.js 1 to 4. */
const TRACE_TYPE =
  /^(?:area|bar|barpolar|box|candlestick|carpet|choropleth(?:map|mapbox)?|cone|contour(?:carpet|gl)?|density(?:map|mapbox)|funnel(?:area)?|heatmap(?:gl)?|histogram(?:2d|2dcontour|x|y)?|icicle|image|indicator|isosurface|mesh3d|ohlc|parcats|parcoords|pie|pointcloud|quiver|sankey|scatter(?:3d|carpet|geo|gl|map|mapbox|polar|polargl|smith|ternary)?|splom|streamtube|sunburst|surface|table|treemap|violin|volume|waterfall)$/;
const COORDINATES = ['x', 'y', 'z', 'r'];
const OTHER_DATA =
  /^(?:[xyzrab]|xy|values?|labels|lat|locations|dimensions|cells|link|open|q1|real)(?:src)?$/;
const LAYOUT_KEY =
  /^(?:[xy]axis\d*|(?:scene|geo|mapbox|polar|ternary)\d*|barmode|updatemenus|titlefont|showlegend|hovermode|paper_bgcolor|plot_bgcolor)$/;
/** Where other libraries keep the points of a series. */
const FOREIGN_KEYS = ['data', 'dataPoints', 'encoding'];

export function isTraceType(type: unknown): boolean {
  return typeof type === 'string' && TRACE_TYPE.test(type);
}

function hasColumn(item: Attributes): boolean {
  return COORDINATES.some((key) => Array.isArray(item[key]) || !!getOwn(item[key], 'bdata'));
}

function hasAutobin(item: Attributes): boolean {
  return typeof (item.autobinx ?? item.autobiny) === 'boolean';
}

function hasKnownTransform({ transforms }: Attributes): boolean {
  return objectsIn(transforms).some(([, { type }]) =>
    ['filter', 'groupby', 'aggregate', 'sort'].includes(type as string),
  );
}

/** Whether an object is a trace on its own evidence, wherever it stands. */
function isTrace(item: unknown): item is Attributes {
  if (!isAttributes(item)) return false;
  if (hasColumn(item)) return item.type === undefined || isTraceType(item.type) || hasAutobin(item);
  if (FOREIGN_KEYS.some((key) => key in item)) return false;
  // Its coordinates may name shared columns.
  const hasCoordinate = ['x', 'y', 'xsrc', 'ysrc'].some((key) => typeof item[key] === 'string');
  if (item.type === undefined)
    return hasCoordinate && (hasAutobin(item) || hasKnownTransform(item));
  if (!isTraceType(item.type)) return false;
  return (
    hasAutobin(item) ||
    hasKnownTransform(item) ||
    Object.keys(item).some((key) => OTHER_DATA.test(key))
  );
}

/** A trace that needs migration, as opposed to another library's object with `transforms`. */
export function isLegacyTrace(item: Attributes): boolean {
  return (hasAutobin(item) || Array.isArray(item.transforms)) && isTrace(item);
}

/** A list of traces with no `data` key above it to vouch for it. */
export function isTraceList(list: unknown[], isWholeFile: boolean): boolean {
  if (!isAttributes(list[0]) || !list.every(isAttributes) || list.some(partsOf)) return false;
  const isSure = (item: Attributes): boolean =>
    item.type === undefined ? 'mode' in item : isWholeFile || hasColumn(item);
  return list.some((item) => isLegacyTrace(item) || (isTrace(item) && isSure(item)));
}

function isLayout(layout: unknown): boolean {
  return isAttributes(layout) && Object.keys(layout).some((key) => LAYOUT_KEY.test(key));
}

/** Whether an object has a layout of some kind, be it as JSON in a string. */
export function hasLayoutApart(holder: Attributes): boolean {
  return Object.entries(holder).some(
    ([key, value]) =>
      /layout/i.test(key) &&
      (isAttributes(value) || (typeof value === 'string' && /^\s*\{\s*"/.test(value))),
  );
}

/** The keys of an object under which a figure's traces and layout stand. */
export interface Parts {
  data: string;
  layout: string;
}

export const USUAL_PARTS: Parts = { data: 'data', layout: 'layout' };

/** Where an object keeps its figure, if it is one. */
export function partsOf(holder: Attributes): Parts | undefined {
  const { data, layout } = holder;
  if (Array.isArray(data)) {
    if (data.some(isTrace)) return USUAL_PARTS;
    if (!data.every(isAttributes) || !(isAttributes(layout) || Array.isArray(holder.frames)))
      return undefined;
    if (data.some((item) => FOREIGN_KEYS.some((key) => key in item))) return undefined;
    const isTyped = data.some((item) => isTraceType(item.type) || hasAutobin(item));
    return isTyped || data.length === 0 || isLayout(layout) ? USUAL_PARTS : undefined;
  }
  if (data !== undefined) return undefined;
  // `{traces, layout}`, or the `{_data, _layout}` of a Jupyter widget.
  const keys = Object.keys(holder);
  const layoutKey = keys.find((key) => /^(?:_|_widget|plot|chart)?_?layout$/i.test(key));
  if (layoutKey === undefined || !isAttributes(holder[layoutKey])) return undefined;
  const lists = keys.filter((key) => Array.isArray(holder[key]) && isTraceList(holder[key], false));
  if (lists.length === 1) return { data: lists[0]!, layout: layoutKey };
  const isLayoutAlone = keys.every((key) => FIGURE_KEYS.includes(key)) && isLayout(layout);
  return isLayoutAlone ? USUAL_PARTS : undefined;
}

const FIGURE_KEYS = ['data', 'layout', 'frames', 'config', 'dataset'];

/** The keys of the holder that belong to its figure. */
export function figureKeysOf(parts: Parts): string[] {
  return parts === USUAL_PARTS ? FIGURE_KEYS : [parts.data, parts.layout, ...FIGURE_KEYS.slice(2)];
}

/** A part of the wrong type, such as `"layout": ""`, is one that plotly.js does without. */
function isUsable(name: string, value: unknown): boolean {
  return name === 'layout' || name === 'config' ? isAttributes(value) : Array.isArray(value);
}

/** The figure in a holder, without the application's own keys. */
export function figureIn(holder: Attributes, parts: Parts): Figure {
  const figure: Figure = { data: [] };
  figureKeysOf(parts).forEach((key, at) => {
    const name = FIGURE_KEYS[at]!;
    if (isUsable(name, holder[key])) figure[name] = holder[key];
  });
  return figure;
}

/** A copy of the holder with another figure in it. */
export function holding(holder: Attributes, parts: Parts, figure: Figure): Attributes {
  const result = { ...holder };
  figureKeysOf(parts).forEach((key, at) => {
    const name = FIGURE_KEYS[at]!;
    const wasThere = isUsable(name, holder[key]);
    if (name === 'data' && !wasThere && figure.data.length === 0) return;
    if (figure[name] !== undefined) setOwn(result, key, figure[name]);
    else if (wasThere) delete result[key];
  });
  return result;
}
