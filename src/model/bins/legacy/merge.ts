// How 1.41 makes one set of automatic bins out of what each trace of a group would have alone.
import { isNumeric, toNumber } from '../../axis/numbers.js';
import { AVERAGE_MONTH, monthsIn } from '../edges.js';
import type { BinKey } from '../types.js';

/** One trace's bins. The size of a manual trace may still be anything that the user wrote. */
export interface Claim {
  trace: number;
  manual: boolean;
  start: number;
  end: number;
  size: unknown;
  why: Record<BinKey, string>;
}

export function mergeClaims(claims: Claim[]): Omit<Claim, 'trace' | 'manual'> {
  const start = claims.reduce((least, claim) => Math.min(least, claim.start), Infinity);
  const end = claims.reduce((most, claim) => Math.max(most, claim.end), -Infinity);
  const finest = claims.reduce((best, claim) => (isFiner(claim.size, best.size) ? claim : best));
  const why =
    claims.length === 1
      ? { ...finest.why }
      : {
          start: 'the lowest start in its group',
          end: 'the highest end in its group',
          size: `the smallest size in its group, that of trace ${finest.trace}`,
        };
  const merged = { start, end, size: finest.size, why };
  const leader = claims.find(({ manual }) => manual);
  if (leader && isNumeric(leader.size) && isNumeric(finest.size)) follow(merged, leader);
  for (const part of ['start', 'end'] as const) {
    const loser = claims.find((claim) => Number.isNaN(claim[part]));
    if (loser) why[part] = `lost, as trace ${loser.trace} has no ${part} that can be used`;
  }
  return merged;
}

/** The size becomes the manual one or a whole fraction of it, and the middles of bins line up. */
function follow(merged: Omit<Claim, 'trace' | 'manual'>, leader: Claim): void {
  const [lead, finest] = [toNumber(leader.size), toNumber(merged.size)];
  const parts = finest > lead / 1.9 ? 1 : Math.ceil(lead / finest);
  const size = lead / parts;
  const anchor = leader.start + (lead - size) / 2;
  merged.size = parts === 1 ? leader.size : size;
  merged.start = anchor - size * Math.ceil((anchor - merged.start) / size);
  merged.why.size = `the manual size of trace ${leader.trace}${parts === 1 ? '' : `, divided by ${parts}`}`;
  merged.why.start = `the lowest start in its group, lined up with trace ${leader.trace}`;
}

function isFiner(size: unknown, than: unknown): boolean {
  const [a, b] = [measure(size), measure(than)];
  // Two sizes that are both numeric strings are compared as text.
  return typeof a === 'string' && typeof b === 'string' ? a < b : Number(a) < Number(b);
}

function measure(size: unknown): number | string {
  if (isNumeric(size)) return size as number | string;
  return typeof size === 'string' && size[0] === 'M' ? monthsIn(size) * AVERAGE_MONTH : Infinity;
}
