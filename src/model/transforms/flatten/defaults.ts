// plotly.js resolved a trace's defaults before its transforms, and the expanded traces kept them.
// Plain traces resolve their own, so wherever the two would differ the parent's is written out.
import { asColumn } from '../../../figure/arrays.js';
import { clone } from '../../../figure/clone.js';
import { deepEqual } from '../../../figure/equal.js';
import { deletePath, getOwn, getPath, setPath } from '../../../figure/path.js';
import type { Attributes, Figure, Trace } from '../../../figure/types.js';
import { atLeast } from '../../../figure/version.js';
import { isNumeric } from '../../axis/numbers.js';
import type { TemplatedTrace } from '../../axis/settings.js';
import type { Family } from '../expand.js';
import { isStyled, type Part } from '../part.js';
import { modeOf, setting } from '../unread.js';

const FONT_COLOR = '#444';
const UNSELECTED_DIMMING = 0.2;

export function keepParentDefaults(
  trace: Trace,
  part: Part,
  { parent, start }: Family,
  figure: Figure,
): void {
  if (part.type !== parent.type) return;
  const plain = { ...parent, own: trace };
  const { style } = part.state;
  const mode = modeOf(parent, start!.length);
  if (mode && !style?.mode && mode !== modeOf(plain, part.length)) trace.mode = mode;
  if (style) dropUnread(plain, style, start!, part.length);
  else if (atLeast(part.source.release, '1.42')) keepTextColor(plain, figure);

  // Only a style, a count or the gap of an emptied trace can add an attribute on which other defaults depend.
  const gainsArrays = part.length === 0 || part.state.columns.size > start!.state.columns.size;
  if (!isStyled(style) && !gainsArrays && !(style && parent.type === 'violin')) return;
  if (!hasArray(parent, 'marker.size') && hasArray(plain, 'marker.size')) {
    for (const key of ['sizeref', 'sizemin', 'sizemode']) unset(trace, `marker.${key}`, style);
  }
  const [inherited, own] = [defaultsOf(parent, start!.length), defaultsOf(plain, part.length)];
  // A group resolves its colours afresh.
  if (style) delete inherited['marker.line.color'];
  for (const path in inherited) {
    const differs = path in own && own[path] !== inherited[path];
    if (differs && setting(plain, path) === undefined) setPath(trace, path, inherited[path]);
  }
}

/** A group has only what plotly.js read of its parent: no marker colour from a line, say. */
function dropUnread(plain: TemplatedTrace, style: Attributes, start: Part, length: number): void {
  const { own: trace } = plain;
  for (const [key, shown] of [
    ['marker', 'markers'],
    ['line', 'lines'],
    ['textfont', 'text'],
    ['textposition', 'text'],
    ['texttemplate', 'text'],
  ] as const) {
    if (trace[key] === undefined || start.source.isRead(key)) continue;
    if (!modeOf(plain, length)?.includes(shown) && !style.boxpoints && !style.points) {
      unset(trace, `${key}.color`, style);
      if (deepEqual(trace[key], {})) delete trace[key];
    } else if (style[key] === undefined) delete trace[key];
    else trace[key] = clone(style[key]);
  }
}

function unset(trace: Trace, path: string, style: Attributes | undefined): void {
  if (getPath(style, path) === undefined) deletePath(trace, path);
}

/** Text inside bars and slices kept the font's colour instead of taking one that contrasts, as 1.42 began to. */
function keepTextColor(plain: TemplatedTrace, { layout }: Figure): void {
  const { type, own } = plain;
  if (type === 'scatter') return;
  const hasText = /^(pie|funnel(area)?)$/.test(type)
    ? own.textinfo !== 'none' || own.texttemplate
    : /^(bar|waterfall|histogram)$/.test(type) && (own.text || own.textinfo || own.texttemplate);
  if (!hasText || /^(none|outside)$/.test(String(setting(plain, 'textposition')))) return;
  if (setting(plain, 'insidetextfont.color') ?? getPath(own, 'textfont.color')) return;
  const color =
    setting(plain, 'textfont.color') ??
    getPath(layout, 'font.color') ??
    getPath(layout, 'template.layout.font.color');
  setPath(own, 'insidetextfont.color', color ?? FONT_COLOR);
}

/** The defaults that depend on a trace's other attributes, by path. */
function defaultsOf(trace: TemplatedTrace, length: number): Attributes {
  const { type } = trace;
  const [hasX, hasY] = [hasArray(trace, 'x'), hasArray(trace, 'y')];
  const defaults = type.startsWith('scatter') ? scatterDefaults(trace, length) : {};
  if (/^(bar|funnel|waterfall)$/.test(type)) defaults.orientation = hasX && !hasY ? 'h' : 'v';
  if (type === 'histogram') defaults.orientation = hasY && !hasX ? 'h' : 'v';
  if (type === 'pie') defaults.textinfo = hasArray(trace, 'text') ? 'text+percent' : 'percent';
  if (type === 'box' || type === 'violin') Object.assign(defaults, boxDefaults(trace, hasY));

  for (const key of ['error_x', 'error_y']) {
    const bars = setting(trace, key);
    const amount = getOwn(bars, 'array') ?? getOwn(bars, 'value');
    defaults[`${key}.visible`] = amount !== undefined || getOwn(bars, 'type') === 'sqrt';
  }

  const marker = setting(trace, 'marker');
  if ((asColumn(getOwn(marker, 'color')) as unknown[] | undefined)?.some(isNumeric)) {
    defaults['marker.autocolorscale'] = !setting(trace, 'marker.colorscale');
    defaults['marker.cauto'] = !(Number(getOwn(marker, 'cmin')) < Number(getOwn(marker, 'cmax')));
  }
  const opacity = setting(trace, 'marker.opacity') ?? defaults['marker.opacity'] ?? 1;
  if (trace.own.selectedpoints && typeof opacity === 'number') {
    if (trace.own.selected || trace.own.unselected) return defaults;
    defaults['selected.marker.opacity'] = opacity;
    defaults['unselected.marker.opacity'] = UNSELECTED_DIMMING * opacity;
  }
  return defaults;
}

function scatterDefaults(trace: TemplatedTrace, length: number): Attributes {
  const defaults: Attributes = {};
  const mode = modeOf(trace, length)!;
  if (mode.includes('markers')) {
    const isBubble = hasArray(trace, 'marker.size');
    defaults['marker.opacity'] = isBubble ? 0.7 : 1;
    if (!setting(trace, 'line.color')) defaults['marker.line.color'] = isBubble ? '#fff' : '#444';
    if (!trace.type.startsWith('scattermap')) defaults['marker.line.width'] = isBubble ? 1 : 0;
  }
  if (trace.type !== 'scatter') return defaults;
  defaults.fill = setting(trace, 'stackgroup') ? 'tonexty' : 'none';
  const isShape = /^to(next|self)$/.test(String(setting(trace, 'fill')));
  defaults.hoveron = !isShape ? 'points' : /markers|text/.test(mode) ? 'points+fills' : 'fills';
  return defaults;
}

function boxDefaults(trace: TemplatedTrace, hasY: boolean): Attributes {
  const defaults: Attributes = { orientation: hasY ? 'v' : 'h' };
  const points = setting(trace, trace.type === 'box' ? 'boxpoints' : 'points');
  if (points !== false) {
    defaults.jitter = points === 'all' ? 0.3 : 0;
    defaults.pointpos = points === 'all' ? -1.5 : 0;
  }
  if (trace.type === 'violin' && !setting(trace, 'width')) {
    defaults.scalegroup = setting(trace, 'name') ?? `trace ${trace.index}`;
  }
  return defaults;
}

function hasArray({ own }: TemplatedTrace, path: string): boolean {
  return asColumn(getPath(own, path)) !== undefined;
}
