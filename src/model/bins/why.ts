// The words in which both models say where a value came from.
import { hasCategories } from '../axis/resolved.js';
import type { Dimension, BinKey } from './types.js';

type Why = Record<BinKey, string>;

const OWN = 'set on this trace';
export const BY_USER: Why = { start: OWN, end: OWN, size: OWN };

export function whyAutomatic({ axis, letter }: Dimension, count: number, traces: number): Why {
  const samples = traces === 1 ? 'its samples' : `the samples of the ${traces} traces in its group`;
  const size = count
    ? `the span of ${samples} over nbins${letter} ${count}`
    : `the spread of ${samples}`;
  return {
    start: `automatic: an edge below ${samples}`,
    end: `automatic: an edge above ${samples}`,
    size: `automatic: ${hasCategories(axis) ? 'one category' : `rounded from ${size}`}`,
  };
}

export function whyBorrowed(fromOthers: boolean): Why {
  return {
    start: 'half a bin below its one value',
    end: 'half a bin above its one value',
    size: fromOthers
      ? 'it has one value, so the smallest size among the traces it overlays'
      : 'it has one value, so the least distance to another such trace, or 1',
  };
}
