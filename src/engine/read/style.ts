import { atLeast, type Version } from '../../figure/version.js';
import type { Internals } from '../plotly-types.js';
import { picker, pathsUnder, type Values } from './pick.js';

const pickStyle = picker([
  ...['xaxis', 'yaxis', 'orientation', 'mode', 'opacity', 'fill', 'fillcolor', 'legendgroup'],
  ...pathsUnder('marker', 'color symbol size opacity outliercolor'),
  ...pathsUnder('marker.line', 'color width'),
  ...pathsUnder('line', 'color width dash shape'),
  ...pathsUnder('increasing decreasing', 'line.color fillcolor marker.color'),
  ...pathsUnder('header cells', 'fill.color font.color'),
  ...['text', 'hovertext', 'hovertemplate', 'zsmooth', 'color', 'node.color', 'link.color'],
]);
const pickErrorBar = picker(['color', 'thickness']);
const pickText = picker(['textposition', 'texttemplate', 'textfont.color', 'textfont.size']);

const pickInsideText = picker(['insidetextfont.color']);

const BARS = ['bar', 'histogram', 'waterfall'];

/** The resolved values that style a whole trace. Per-point values are read as arrays instead. */
export function readStyle(trace: Internals, release: Version): Values {
  const style: Values = {};
  pickStyle(trace, style);
  fillUnstated(trace, style, release);
  if (showsText(trace)) pickText(trace, style);
  if (showsText(trace) && hasInsideColor(trace, release)) pickInsideText(trace, style);
  for (const key of ['error_x', 'error_y', 'error_z']) {
    if (!trace[key]?.visible) continue;
    const model = trace[key].copy_ystyle ? 'error_y' : trace[key].copy_zstyle ? 'error_z' : key;
    pickErrorBar(trace[model], style, `${key}.`);
  }
  if (trace.type !== 'mesh3d' || trace.intensity) readColorScale(trace, style, '', release);
  if (isScaled(trace.marker?.color ?? trace.marker?.colors)) {
    readColorScale(trace.marker, style, 'marker.', release);
  }
  if (isScaled(trace.line?.color)) readColorScale(trace.line, style, 'line.', release);
  return style;
}

/** What older releases paint without resolving an attribute that says so. */
function fillUnstated(trace: Internals, style: Values, release: Version): void {
  const { type, mode, link } = trace;
  if (type === 'sankey' && !trace._input.link?.color) style['link.color'] ??= link.color[0];
  if (type === 'heatmapgl' && !atLeast(release, '1.42')) style.zsmooth = 'fast';
  if (type === 'scattergl' && mode.includes('lines')) style['line.shape'] ??= 'linear';
  if (type === 'pointcloud') style.fill = 'none';
  if (type === 'scatterpolargl') delete style['line.shape'];
  if (type === 'choropleth') style['marker.line.color'] ??= '#444';
}

function showsText({ type, mode, text, texttemplate, textposition }: Internals): boolean {
  if (!BARS.includes(type)) return mode?.includes('text') ?? false;
  const hasText = typeof text === 'object' ? text.some(isPrinted) : isPrinted(text);
  return (
    textposition !== undefined && textposition !== 'none' && (hasText || Boolean(texttemplate))
  );
}

/** Unless one is chosen, later releases pick a contrasting colour where 1.41 resolved the page's. */
function hasInsideColor(trace: Internals, release: Version): boolean {
  if (trace.textposition === 'outside') return false;
  const fonts = [
    trace._input?.insidetextfont,
    trace._input?.textfont,
    trace._template?.insidetextfont,
  ];
  return atLeast(release, '1.42') || fonts.some((font) => font?.color);
}

function isPrinted(text: unknown): boolean {
  return Boolean(text) || text === 0;
}

function isScaled(colors: unknown): boolean {
  return typeof colors === 'object' && Array.prototype.some.call(colors ?? [], isNumber);
}

function isNumber(value: unknown): boolean {
  return Number.isFinite(typeof value === 'string' && value !== '' ? Number(value) : value);
}

/** The colours of a scale from low to high, and the values at its ends. */
export function readColorScale(
  owner: Internals,
  into: Values,
  prefix: string,
  release: Version,
): void {
  if (!Array.isArray(owner.colorscale) || owner.coloraxis) return;
  const stops = Array.from(owner.colorscale as unknown[][], ([at, color]) => [Number(at), color]);
  // Before 1.43 the resolved scale is reversed already.
  const flips = owner.reversescale && atLeast(release, '1.43');
  into[`${prefix}colorscale`] = flips
    ? stops.map(([at, color]) => [1 - Number(at), color]).reverse()
    : stops;
  for (const end of ['cmin', 'cmax', 'zmin', 'zmax']) {
    if (Number.isFinite(owner[end])) into[prefix + end] = owner[end];
  }
}
