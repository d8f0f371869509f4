import semver from 'semver';
import { FetchError } from '../../src/engine/fetch/store.js';
import type { Painter } from '../../src/engine/painter.js';
import { EngineError } from '../../src/engine/real-plotly.js';
import type { Figure } from '../../src/figure/types.js';
import { tourOf } from '../../src/verify/tour.js';
import type { StepDifference } from '../../src/verify/verification.js';
import { differencesOf } from '../causes/pair.js';

/**
 * What a bisection can follow, weightiest first. Each major release changes some hover label or
 * margin of most figures, which would hide the later release that changed the chart itself.
 */
const TRAILS = ['chart', 'hover', 'look', 'modebar'] as const;
export type Trail = (typeof TRAILS)[number];

export interface BisectOptions {
  from: string;
  /** Default: the last of `published`. */
  to?: string;
  by?: Trail;
  /** Oldest first. */
  published: readonly string[];
  /** Rejects with a `FetchError` for a release that cannot be had. */
  open(version: string): Promise<Painter>;
  onTried?(version: string, verdict: 'same' | 'changed' | 'skipped'): void;
}

export interface Bisection {
  from: string;
  to: string;
  /** What was followed, and what else differs at `to`. */
  by: Trail | null;
  alsoDiffers: Trail[];
  lastSame: string;
  /** Null if `to` draws the same. */
  firstChanged: string | null;
  /** Between `from` and `firstChanged`. */
  differences: StepDifference[];
  skipped: { version: string; reason: string }[];
}

export async function bisect(figure: Figure, options: BisectOptions): Promise<Bisection> {
  const { from, published, to = published.at(-1) ?? from } = options;
  if (!semver.gt(to, from))
    throw new Error(`there is nothing to bisect: ${to} is not later than ${from}`);
  const original = await options.open(from);
  try {
    await original.paint(figure, tourOf(figure));
    const between = published.filter((one) => semver.gt(one, from) && semver.lt(one, to));
    return { from, to, ...(await halve(figure, original, [...between, to], options)) };
  } finally {
    await original.close();
  }
}

/** Tries the last release first. After that, `untried` lies between the last same and the first changed. */
async function halve(
  figure: Figure,
  original: Painter,
  later: string[],
  { from, open, onTried, ...options }: BisectOptions,
): Promise<Omit<Bisection, 'from' | 'to'>> {
  const found: Omit<Bisection, 'from' | 'to'> = {
    by: options.by ?? null,
    alsoDiffers: [],
    lastSame: from,
    firstChanged: null,
    differences: [],
    skipped: [],
  };
  for (let untried = later; untried.length > 0;) {
    const isEnd = found.firstChanged === null;
    const at = isEnd ? untried.length - 1 : untried.length >> 1;
    const version = untried[at]!;
    const seen = await differencesOn(version, figure, original, open);
    if (isEnd && typeof seen !== 'string') {
      const trails = TRAILS.filter((trail) => seen.some((one) => trailOf(one) === trail));
      found.by ??= trails[0] ?? null;
      found.alsoDiffers = trails.filter((trail) => trail !== found.by);
    }
    const followed = typeof seen === 'string' ? seen : following(found.by, seen);
    if (typeof followed === 'string') {
      found.skipped.push({ version, reason: followed });
      untried = untried.toSpliced(at, 1);
    } else if (followed.length > 0) {
      [found.firstChanged, found.differences, untried] = [version, followed, untried.slice(0, at)];
    } else [found.lastSame, untried] = [version, untried.slice(at + 1)];
    onTried?.(
      version,
      typeof followed === 'string' ? 'skipped' : followed.length > 0 ? 'changed' : 'same',
    );
  }
  if (found.skipped.length === later.length) {
    throw new Error(`no release after ${from} could be tried: ${found.skipped[0]!.reason}`);
  }
  return found;
}

/** A text says why the release could not be tried. */
async function differencesOn(
  version: string,
  figure: Figure,
  original: Painter,
  open: BisectOptions['open'],
): Promise<StepDifference[] | string> {
  let painter: Painter | undefined;
  try {
    painter = await open(version);
    return await differencesOf(figure, [original, painter]);
  } catch (error) {
    if (error instanceof FetchError || error instanceof EngineError) return error.message;
    throw error;
  } finally {
    await painter?.close();
  }
}

/** A release that throws says nothing about hover labels or looks. */
function following(trail: Trail | null, seen: StepDifference[]): StepDifference[] | string {
  const thrown = seen.find(({ aspect }) => aspect === 'error');
  if (thrown && trail !== 'chart') return `the figure throws: ${thrown.actual ?? thrown.expected}`;
  return seen.filter((one) => trailOf(one) === trail);
}

export function trailOf({ kind, aspect, path }: StepDifference): Trail {
  if (path.startsWith('layout.modebar')) return 'modebar';
  if (kind === 'look') return 'look';
  return aspect === 'hover' || path.startsWith('layout.hovermode') ? 'hover' : 'chart';
}
