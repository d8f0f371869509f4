import { asColumn } from '../../../figure/arrays.js';
import type { Trace } from '../../../figure/types.js';
import { toNumber } from '../../axis/numbers.js';
import type { Link } from '../chain.js';
import { rowsAfter, stepsOf, type Part, type RowMapping } from '../part.js';

/** `selectedpoints` holds input rows under a transform, and the trace's own points without one. */
export function selectedPointsOf(trace: Trace, part: Part, chain: Link[]): unknown {
  const [rows, steps] = [asColumn(trace.selectedpoints), stepsFollowed(part, chain)];
  if (!rows || steps.length === 0) return trace.selectedpoints;
  const points = new Map<number, number>();
  rowsAfter(steps).forEach((behind, point) => behind.forEach((row) => points.set(row, point)));
  const selected = new Set(Array.from(rows, (row) => points.get(toNumber(row)) ?? Infinity));
  return [...selected].filter((point) => point < part.length);
}

/**
 * plotly.js follows the transforms back as they are listed, not as they ran. So it misses those
 * that are listed before a groupby, and all of them if the last had no effect.
 */
export function stepsFollowed(part: Part, chain: Link[]): RowMapping[] {
  const steps = stepsOf(part);
  const took = ({ context }: Link): boolean =>
    steps.some(({ position }) => position === context.position);
  // An aggregate without groups switches itself off, so it does not count as the last.
  const last = chain.findLast((link) => link.module.name !== 'aggregate' || took(link));
  if (!last || !took(last)) return [];
  const early = new Set(
    chain.filter(({ module }) => module.runsFirst).map(({ context }) => context.position),
  );
  const lastEarly = steps.findLast(({ position }) => early.has(position!))?.position ?? -1;
  return steps.filter(({ position }) => early.has(position!) || position! > lastEarly);
}
