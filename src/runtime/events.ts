import { cached } from '../figure/collections.js';
import { getOwn } from '../figure/path.js';
import { isAttributes, type Attributes, type Frame } from '../figure/types.js';
import { rowsOf } from '../model/transforms/expand.js';
import type { Part } from '../model/transforms/part.js';
import { prepareFrame } from './frames.js';
import { interceptEvents, isAboutShape } from './internals/emitter.js';
import { resolvedTraces } from './internals/resolving.js';
import type { Drawn, LivePlot } from './live-plot.js';
import type { GraphDiv, Method } from './types.js';

/** By resolved trace, since a point that is no longer hovered may be one of an earlier drawing. */
export const drawnAs = new WeakMap<object, Drawn>();
const rowsByPart = new WeakMap<Part, number[][]>();
const translated = new WeakSet<object>();

/** Makes the element's events speak of input traces and rows while `plotOf` gives a plot. */
export function translateEvents(gd: GraphDiv, plotOf: () => LivePlot | undefined): void {
  const translate = (name: string, event: unknown): unknown => {
    const plot = plotOf();
    plot?.collectWrites();
    if (plot?.needsRedraw && name === 'plotly_transitioned') (plot.Plotly.redraw as Method)(gd);
    if (plot && name === 'plotly_redraw') plot.needsRedraw = false;
    return plot ? eventFor(plot, name, event) : event;
  };
  const translateInPlace = (event: unknown): void => {
    const plot = plotOf();
    if (!plot || !isAttributes(event) || translated.has(event)) return;
    translated.add(event);
    Object.assign(event, 'points' in event ? eventFor(plot, '', event) : legendFields(plot, event));
  };
  interceptEvents(gd, translate, translateInPlace);
}

function eventFor(plot: LivePlot, name: string, event: unknown): unknown {
  if (name === 'plotly_restyle' && Array.isArray(event) && plot.restyling === 0) {
    // Parallel coordinates report the reader's edits themselves.
    const [update, traces] = event as [Attributes, number[]];
    if (!Object.keys(update).every((path) => path.startsWith('dimensions'))) return event;
    return [update, traces.map((at) => plot.drawn[at]?.input)];
  }
  if (!isAttributes(event)) return event;
  if (name === 'plotly_animatingframe') {
    return {
      ...event,
      frame: prepareFrame(plot, event.frame as Frame, event.name as string | null),
    };
  }
  const { points } = event;
  if (!Array.isArray(points)) return event;
  return { ...event, points: points.map((point) => inputPoint(plot, point)) };
}

function legendFields({ drawn }: LivePlot, event: Attributes): Attributes {
  const source = isAboutShape(event) ? undefined : drawn[event.curveNumber as number];
  const groups = source?.part?.state.groups ?? [];
  return {
    ...(source && { curveNumber: source.input }),
    ...(groups.length > 0 && { group: groups.at(-1) }),
  };
}

/** plotly.js goes on using its own point, so this is a copy. */
function inputPoint({ drawn, gd }: LivePlot, point: Attributes): Attributes {
  const source = drawnAs.get(point.fullData as object) ?? drawn[point.curveNumber as number];
  if (!source) return point;
  const { input, part } = source;
  const result: Attributes = { ...point, curveNumber: input };
  if ('data' in point) result.data = gd.data[input] ?? source.parent;
  const { pointNumber, pointNumbers } = point;
  if (!part?.state.step || !(pointNumbers || typeof pointNumber === 'number')) return result;

  const rows = ((pointNumbers ?? [pointNumber]) as number[]).flatMap(
    (at) => cachedRows(part)[at] ?? [],
  );
  delete result.pointIndex;
  if (pointNumbers || rows.length !== 1) result.pointIndices = rows;
  else result.pointIndex = rows[0];
  return result;
}

function cachedRows(part: Part): number[][] {
  return cached(rowsByPart, part, () => rowsOf(part));
}

/** What `Fx.hover` is to show for a point that is given as events give it. */
export function plainPoints({ drawn, gd }: LivePlot, point: Attributes): Attributes[] {
  const { curveNumber = 0, pointIndex, pointIndices, pointNumber, expandedIndex } = point;
  if (expandedIndex !== undefined) return [{ ...point, curveNumber: expandedIndex }];
  const row = pointIndex ?? getOwn(pointIndices, 0);
  const found = drawn.flatMap(({ input, part }, at) => {
    if (input !== curveNumber || resolvedTraces(gd)[at]?.visible !== true) return [];
    if (typeof row !== 'number') return { ...point, curveNumber: at };
    const own = part?.state.step ? cachedRows(part).findIndex((rows) => rows.includes(row)) : row;
    return own < 0 ? [] : { ...point, curveNumber: at, pointNumber: own };
  });
  return pointNumber === undefined ? found : found.slice(0, 1);
}
