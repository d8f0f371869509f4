import { asColumn } from '../../../figure/arrays.js';
import type { Version } from '../../../figure/version.js';
import { traceColumn, type Letter, type TemplatedTrace } from '../../../model/axis/settings.js';
import { statedValue } from './stated.js';

/** How many cells a heatmap or contour has along each axis. Undefined for a `z` of single values. */
export function gridSizeOf(
  trace: TemplatedTrace,
  release: Version,
): Record<Letter, number> | undefined {
  const rows = Array.from(traceColumn(trace, 'z', release) ?? []);
  const longest = rows.reduce<number>((most, row) => Math.max(most, asColumn(row)?.length ?? 0), 0);
  if (longest === 0) return undefined;
  return statedValue(trace, 'transpose')
    ? { x: rows.length, y: longest }
    : { x: longest, y: rows.length };
}
