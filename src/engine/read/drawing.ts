import type { Drawing, DrawnTrace } from '../../drawing/types.js';
import type { Version } from '../../figure/version.js';
import { WEBGL_TYPES } from '../../figure/color.js';
import { inputIndexOf, type PlotElement, type Internals } from '../plotly-types.js';
import { readDrawnAxes } from './axes.js';
import { readCells } from './cells.js';
import { colorParser, respellColors } from './colors.js';
import { cutToView, readHistogram, readHistogram2d } from './histogram.js';
import { readLayout } from './layout.js';
import { readLegend } from './legend.js';
import { readArrays, readMarks, readRows } from './points.js';
import { nameShades } from './shades.js';
import { readStyle } from './style.js';
import { asPainted, readTitles } from './titles.js';

/** A retired trace type is read as the one that draws the same today. */
const SUCCESSORS: Record<string, string> = {
  heatmapgl: 'heatmap',
  pointcloud: 'scattergl',
  scattermapbox: 'scattermap',
  choroplethmapbox: 'choroplethmap',
  densitymapbox: 'densitymap',
};

/**
 * A real plot as the gate sees it, without reading its SVG. Stored baselines hold digests of this,
 * so its fields and their order are fixed.
 */
export function readDrawing(gd: PlotElement, painted: boolean): Drawing {
  const drawing = readComputed(gd, painted);
  if (!gd._fullLayout || !gd._fullData) return drawing;
  const release = releaseOf(gd);
  const shown = drawing.traces.map(({ index }) => gd._fullData[index]);
  const titles = asPainted(readTitles(gd._fullLayout, shown), gd);
  const layout = readLayout(gd, release);
  for (const part of [titles, layout]) respellColors(part, colorParser(release, false));
  return { ...drawing, titles, layout };
}

/** What a model can state too. `gd.calcdata` has the marks, and `_fullData` the resolved styles. */
export function readComputed(gd: PlotElement, painted: boolean): Drawing {
  if (!gd._fullLayout || !gd._fullData) return { traces: [], axes: {} };
  const release = releaseOf(gd);
  const fullData: Internals[] = gd._fullData;
  const traces = Array.from(fullData, (trace, index) =>
    trace.visible === true ? readTrace(gd, index, release) : undefined,
  ).filter((trace) => trace !== undefined);
  const legend = painted ? readLegend(gd) : undefined;

  nameShades(gd._fullLayout, traces, legend ?? []);
  for (const { type, style, marks, arrays } of traces) {
    const parse = colorParser(release, WEBGL_TYPES.test(type));
    for (const part of [style, marks, arrays]) respellColors(part, parse);
  }
  const parse = colorParser(
    release,
    traces.every(({ type }) => WEBGL_TYPES.test(type)),
  );
  for (const entry of legend ?? []) respellColors(entry, parse);
  return {
    traces,
    ...(legend && { legend }),
    axes: cutToView(readDrawnAxes(gd._fullLayout), gd),
  };
}

function releaseOf(gd: PlotElement): Version {
  return (gd.ownerDocument.defaultView as Internals).Plotly.version;
}

function readTrace(gd: PlotElement, index: number, release: Version): DrawnTrace | undefined {
  const trace: Internals = gd._fullData[index];
  const computed: Internals[] = gd.calcdata?.[index] ?? [];
  // Later releases keep a placeholder for a candle that lacks a value.
  const points = /^(ohlc|candlestick)$/.test(trace.type)
    ? computed.filter((one) => !one.empty)
    : computed;
  const marks = readerFor(trace.type)(trace, points);
  if (!marks) return undefined;
  const rows = readRows(trace);
  const cells = readCells(trace, points, gd._fullLayout);
  return {
    input: inputIndexOf(trace),
    index,
    uid: trace.uid,
    ...(rows && { rows }),
    type: SUCCESSORS[trace.type] ?? trace.type,
    name: trace.name,
    style: readStyle(trace, release),
    arrays: readArrays(trace),
    ...marks,
    ...(cells && { marks: cells }),
  };
}

/** Each reader gives undefined for a trace that leaves no mark. */
function readerFor(
  type: string,
): (trace: Internals, points: Internals[]) => Partial<DrawnTrace> | undefined {
  if (type === 'histogram') return readHistogram;
  return type.startsWith('histogram2d') ? readHistogram2d : readMarks;
}
