// The words in which both models say where a value came from.
import { hasCategories } from '../axis/resolved.js';
import type { Dimension, BinKey } from './types.js';

type Why = Record<BinKey, string>;

const OWN = 'set on this trace';
export const BY_USER: Why = { start: OWN, end: OWN, size: OWN };

export function whyAutomatic({ axis, letter }: Dimension, count: number, traces: number): Why {
  const samples = traces === 1 ? 'its samples' : `its group's samples`;
  const size = count
    ? `the span of ${samples} divided by nbins${letter} (${count})`
    : `the spread and number of ${samples}`;
  return {
    start: `automatic: just below ${samples}`,
    end: `automatic: just above ${samples}`,
    size: `automatic: ${hasCategories(axis) ? 'one category' : `a round size, from ${size}`}`,
  };
}

export function whyBorrowed(fromOthers: boolean): Why {
  return {
    start: 'half a bin below its one value',
    end: 'half a bin above its one value',
    size: fromOthers
      ? 'its samples are all equal, so it takes the smallest size of the traces that it overlays'
      : 'its samples are all equal, so the least distance between such traces, or else 1',
  };
}
