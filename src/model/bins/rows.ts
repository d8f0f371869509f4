import { sampleLetterOf } from '../axis/axis-type.js';
import { traceColumn, type TemplatedTrace } from '../axis/settings.js';
import { isTypedArray, type Column } from '../../figure/arrays.js';
import { atLeast, type Version } from '../../figure/version.js';

/** How many rows of its `x` and `y` a trace uses. */
export function rowCountOf(trace: TemplatedTrace, version: Version): number {
  const x = lengthOf(traceColumn(trace, 'x', version), version);
  const y = lengthOf(traceColumn(trace, 'y', version), version);
  // A histogram with both has as many rows as y, even where x is the shorter.
  if (x !== undefined && y !== undefined)
    return trace.type === 'histogram' ? x && y : Math.min(x, y);
  if (trace.type === 'histogram') return { x, y }[sampleLetterOf(trace, version)] ?? 0;
  return trace.type.startsWith('histogram2d') ? 0 : (x ?? y ?? 0);
}

/** A multicategory column is a list of lists, and as long as the shortest of them. */
function lengthOf(column: Column | undefined, version: Version): number | undefined {
  const isNested = Array.isArray(column?.[0]) || isTypedArray(column?.[0]);
  if (!isNested || !atLeast(version, '1.43')) return column?.length;
  const lengths = Array.from(column as unknown[], (list) => (list as Column | null)?.length ?? 0);
  return lengths.reduce((a, b) => Math.min(a, b));
}
