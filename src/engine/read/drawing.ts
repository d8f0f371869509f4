import type { Drawing, DrawnTrace } from '../../drawing/types.js';
import type { GraphDiv, Internals } from '../plotly-types.js';
import { readAxes } from './axes.js';
import { readHistogram, readHistogram2d } from './histogram.js';
import { readLayout } from './layout.js';
import { readLegend } from './legend.js';
import { readArrays, readMarks, readRows } from './points.js';
import { readStyle } from './style.js';
import { readTitles } from './titles.js';

/** What a real plot shows. `gd.calcdata` is what is painted; `_fullData` has the resolved styles. */
export function readDrawing(gd: GraphDiv, painted: boolean): Drawing {
  if (!gd._fullLayout || !gd._fullData) return { traces: [], axes: {} };
  const traces = Array.from(gd._fullData as Internals[], (trace, index) =>
    trace.visible === true ? readTrace(trace, index, gd.calcdata?.[index] ?? []) : undefined,
  );
  return {
    traces: traces.filter((trace) => trace !== undefined),
    ...(painted && { legend: readLegend(gd) }),
    axes: readAxes(gd._fullLayout),
    titles: readTitles(gd),
    layout: readLayout(gd._fullLayout),
  };
}

function readTrace(trace: Internals, index: number, points: Internals[]): DrawnTrace | undefined {
  const marks = readerFor(trace.type)(trace, points);
  if (!marks) return undefined;
  const rows = readRows(trace);
  return {
    input: trace.index,
    index,
    uid: trace.uid,
    ...(rows && { rows }),
    type: trace.type,
    name: trace.name,
    style: readStyle(trace),
    arrays: readArrays(trace),
    ...marks,
  };
}

/** Each reader gives undefined for a trace that leaves no mark. */
function readerFor(
  type: string,
): (trace: Internals, points: Internals[]) => Partial<DrawnTrace> | undefined {
  if (type === 'histogram') return readHistogram;
  return type.startsWith('histogram2d') ? readHistogram2d : readMarks;
}
