import type { DrawnTrace } from '../../src/drawing/types.js';
import { getPath } from '../../src/figure/path.js';
import type { Trace } from '../../src/figure/types.js';
import { compareValues } from '../compare.js';
import { eachStep, gather } from '../steps.js';
import { chains, filters, groupbys, sorts, transformSequences } from '../suites/transforms.js';
import { plainRowsOf, transformsOf } from '../tables.js';
import type { Invariant, Mismatch } from '../types.js';

export const arraysStayAligned: Invariant = {
  name: 'arrays-stay-aligned',
  statement:
    'After filter, sort and groupby, all the arrays of a point hold the values of one input row, which is the row that the point names.',
  suites: [filters, sorts, groupbys, chains, transformSequences],
  check: (subject, build) =>
    eachStep(subject, build, ({ drawing, figure }) =>
      gather(drawing.traces.map((drawn) => checkTrace(drawn, figure.data[drawn.input] ?? {}))),
    ),
};

function checkTrace(
  { index, arrays = {}, rows }: DrawnTrace,
  input: Trace,
): Mismatch[] | undefined {
  const types = transformsOf(input).map(({ type }) => type);
  if (types.length === 0 || types.includes('aggregate') || !plainRowsOf(input)) return undefined;
  for (const [point, y] of (arrays.y ?? []).entries()) {
    if (y === null) continue;
    const row = (input.y as unknown[]).indexOf(y);
    const found = ['x', 'text', 'customdata', 'marker.opacity'].flatMap((path) => {
      const column = getPath(input, path);
      if (!Array.isArray(column)) return [];
      return compareValues(
        `${path}[${point}] of trace ${index}`,
        column[row] ?? null,
        arrays[path]?.[point] ?? null,
      );
    });
    if (rows)
      found.push(...compareValues(`rows of point ${point} of trace ${index}`, [row], rows[point]));
    if (found.length > 0) return found;
  }
  return [];
}
