import { formatColor, parseLenientColor } from '../../../figure/color.js';
import { getPath, setPath } from '../../../figure/path.js';
import type { Figure } from '../../../figure/types.js';
import { layoutSetting, type TemplatedTrace } from '../../axis/settings.js';
import { pointsOf } from '../length.js';
import { modeOf, setting } from '../unread.js';

const COLORWAY =
  '#1f77b4 #ff7f0e #2ca02c #d62728 #9467bd #8c564b #e377c2 #7f7f7f #bcbd22 #17becf'.split(' ');

export function colorwayOf(figure: Figure): readonly string[] {
  const isList = (list: unknown): list is string[] => Array.isArray(list) && list.length > 0;
  return layoutSetting(figure, 'colorway').find(isList) ?? COLORWAY;
}

/**
 * Makes a trace look as it would if the colourway gave it this colour. It writes the one attribute
 * from which plotly.js derives the others, and nothing if the trace has a colour of its own.
 */
export function giveColor(trace: TemplatedTrace, color: string): void {
  const { type, own } = trace;
  const fill = (path: string, value = color): void => {
    if (setting(trace, path) === undefined) setPath(own, path, value);
  };
  if (type.startsWith('scatter')) return giveScatterColor(trace, color, fill);
  if (/^(bar|barpolar|histogram|funnel|splom)$/.test(type)) fill('marker.color');
  else if (/^par(coords|cats)$/.test(type)) fill('line.color');
  else if (/^(box|violin)$/.test(type) && !getPath(own, 'marker.color')) fill('line.color');
  else if (type.includes('contour') && getPath(own, 'contours.type') === 'constraint') {
    const isLine = (getPath(own, 'contours.operation') ?? '=') === '=';
    if (isLine || !own.fillcolor) fill('line.color');
    if (!isLine) fill('fillcolor', halfOpaque(color));
  }
}

function giveScatterColor(
  trace: TemplatedTrace,
  color: string,
  fill: (path: string, value?: string) => void,
): void {
  const { own } = trace;
  const mode = modeOf(trace, pointsOf(own))!;
  const [ownLine, ownMarker] = [getPath(own, 'line.color'), getPath(own, 'marker.color')];
  const [hasLines, hasMarkers] = [mode.includes('lines'), mode.includes('markers')];
  const isFilled = (setting(trace, 'fill') ?? (own.stackgroup ? 'stack' : 'none')) !== 'none';

  if (hasLines && typeof ownMarker !== 'string' && setting(trace, 'line.color') === undefined) {
    // Markers of another colour than their line take it for their outline, unless told otherwise.
    if (hasMarkers && setting(trace, 'marker.color') !== undefined) {
      fill('marker.line.color', typeof getPath(own, 'marker.size') === 'object' ? '#fff' : '#444');
    }
    fill('line.color');
  } else if (hasMarkers && !ownLine) fill('marker.color');
  if (hasLines) return;

  const isOneColor = (path: string): boolean => typeof setting(trace, path) === 'string';
  const markersDecide = hasMarkers && (ownLine || isOneColor('marker.color'));
  if (markersDecide) return;
  if (isFilled && !hasMarkers) fill('fillcolor', halfOpaque(color));
  for (const bars of hasMarkers ? [] : ['error_y', 'error_x']) if (own[bars]) fill(`${bars}.color`);
}

function halfOpaque(color: string): string {
  const [red, green, blue] = parseLenientColor(color) ?? [0, 0, 0];
  return formatColor([red, green, blue, 0.5]);
}
