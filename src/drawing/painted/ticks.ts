import { deepEqual } from '../../figure/equal.js';
import type { AxisPaint, Tick } from '../paint.js';
import type { PartDifference } from '../types.js';
import { lostAndGained, plainText } from './texts.js';

/** Months differ in length. */
const SAME_STEP = 0.12;

/**
 * The same value spelt otherwise, labels that come or go altogether, and other values where the
 * figure chose them. Other round values are left to the comparison of looks.
 */
export function compareTicks(
  expected: Tick[],
  actual: Tick[],
  path: string,
  follow: AxisPaint['ticks'] = 'automatic',
): PartDifference[] {
  const [was, is] = [byValue(expected), byValue(actual)];
  const [before, after] = [labelsOf(expected), labelsOf(actual)];
  const shared = [...was.keys()].filter((value) => is.has(value));
  if (before.length === 0 || after.length === 0) {
    // A short axis may have room for one label or for none, unless both have the listed tick.
    const isChosen = follow === 'listed' && shared.length > 0;
    return isChosen || before.length + after.length > 1 ? lostAndGained(before, after, path) : [];
  }
  // Sums of steps may miss each other, but a step's labels spell its values.
  if (follow === 'stepped' && deepEqual(before, after)) return [];
  const areSame = shared.length === was.size && shared.length === is.size;
  if ((follow === 'listed' || follow === 'stepped') && !areSame && differWithin(was, is)) {
    return lostAndGained(before, after, path);
  }
  // Left to itself, plotly.js spells a value by the step between ticks.
  if (!areSame && follow === 'automatic' && !haveSameStep(was, is)) return [];
  // The first and last label may carry a prefix or the year for all.
  const ends = [was, is].flatMap((ticks) => [Math.min(...ticks.keys()), Math.max(...ticks.keys())]);
  const inner = shared.filter((value) => !ends.includes(value));
  const spelt = (label: string): string => plainText(areSame ? label : label.split('\n')[0]!);
  const respelt = (areSame || follow === 'listed' ? shared : inner).filter(
    (value) => spelt(was.get(value)!) !== spelt(is.get(value)!),
  );
  const labelsAt = (ticks: Map<number, string>): string[] => respelt.map((at) => ticks.get(at)!);
  return lostAndGained(labelsAt(was), labelsAt(is), path);
}

export function labelsOf(ticks: Tick[]): string[] {
  return ticks.map(([, label]) => plainText(label)).filter((label) => label !== '');
}

/** Sums of steps differ in their last digits, and miss zero by as much. */
function byValue(ticks: Tick[]): Map<number, string> {
  const noise = 1e-12 * Math.max(...ticks.map(([value]) => Math.abs(value)));
  const rounded = (value: number): number =>
    Math.abs(value) <= noise ? 0 : +value.toPrecision(13);
  return new Map(ticks.map(([value, label]) => [rounded(value), label]));
}

function haveSameStep(...both: Map<number, string>[]): boolean {
  const [one, other] = both.map((ticks) => {
    const [first = NaN, second = NaN] = ticks.keys();
    return Math.abs(second - first);
  });
  return Math.abs(one! - other!) <= SAME_STEP * one!;
}

/** Beyond the ticks of the other side, one may only have come into view. */
function differWithin(one: Map<number, string>, other: Map<number, string>): boolean {
  const lacks = (ticks: Map<number, string>, values: number[]): boolean => {
    const [least, most] = [Math.min(...ticks.keys()), Math.max(...ticks.keys())];
    return values.some((value) => value > least && value < most && !ticks.has(value));
  };
  return lacks(one, [...other.keys()]) || lacks(other, [...one.keys()]);
}
