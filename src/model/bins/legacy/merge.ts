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

type Merged = Omit<Claim, 'trace' | 'manual'>;

const WORTH_DIVIDING = 1.9;

export function mergeClaims(claims: Claim[]): Merged {
  const start = claims.reduce((least, claim) => Math.min(least, claim.start), Infinity);
  const end = claims.reduce((most, claim) => Math.max(most, claim.end), -Infinity);
  const finest = claims.reduce((best, claim) => (isFiner(claim.size, best.size) ? claim : best));
  const why =
    claims.length === 1
      ? { ...finest.why }
      : {
          start: 'the lowest start that any trace of its group has alone',
          end: 'the highest end that any trace of its group has alone',
          size: `the smallest size that any has alone, that of data[${finest.trace}]`,
        };
  let merged = { start, end, size: finest.size, why };
  const leader = claims.find(({ manual }) => manual);
  if (leader && isNumeric(leader.size) && isNumeric(finest.size))
    merged = following(leader, merged);
  for (const part of ['start', 'end'] as const) {
    const loser = claims.find((claim) => Number.isNaN(claim[part]));
    if (loser) merged.why[part] = `lost, as trace ${loser.trace} has no ${part} that can be used`;
  }
  return merged;
}

/** The merged bins on the leader's grid, or on a subdivision whose bins share a middle with it. */
function following(leader: Claim, merged: Merged): Merged {
  const whole = toNumber(leader.size);
  const parts = partsOf(whole, toNumber(merged.size));
  const size = whole / parts;
  const centred = leader.start + (whole - size) / 2;
  return {
    start: centred + size * Math.floor((merged.start - centred) / size),
    end: merged.end,
    size: parts === 1 ? leader.size : size,
    why: {
      ...merged.why,
      size: `the size set on data[${leader.trace}]${parts === 1 ? '' : `, divided by ${parts}`}`,
      start: `the lowest start in its group, lined up with the bins of data[${leader.trace}]`,
    },
  };
}

/** Into how many parts a manual bin is cut, for a trace that needs bins as fine as `needed`. */
function partsOf(whole: number, needed: number): number {
  return needed > whole / WORTH_DIVIDING ? 1 : Math.ceil(whole / needed);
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
