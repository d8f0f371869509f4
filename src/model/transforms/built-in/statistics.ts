/** Of the coordinates of one set of points, without gaps. Undefined where there is no answer. */
type Statistic = (values: number[]) => number | undefined;

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
const least = (values: number[]): number => values.reduce((a, b) => Math.min(a, b));
const greatest = (values: number[]): number => values.reduce((a, b) => Math.max(a, b));
const ifAny =
  (statistic: Statistic): Statistic =>
  (values) =>
    values.length > 0 ? statistic(values) : undefined;

export const STATISTICS: Record<string, Statistic> = {
  sum,
  avg: ifAny((values) => sum(values) / values.length),
  median: ifAny((values) => middleOf(values.sort((a, b) => a - b))),
  mode: ifAny(commonest),
  rms: ifAny((values) => Math.sqrt(sum(values.map((value) => value * value)) / values.length)),
  min: ifAny(least),
  max: ifAny(greatest),
  range: ifAny((values) => greatest(values) - least(values)),
};

/** The median until 1.54.6, which sorted the numbers as text. */
export const medianAsText = ifAny((values) => middleOf(values.sort()));

export function standardDeviation(values: number[], ofSample: boolean): number | undefined {
  if (values.length <= 1) return values.length === 0 ? undefined : 0;
  // Distances from one of the values keep their precision where the values are large, like dates.
  const distances = values.map((value) => value - values[0]!);
  const total = sum(distances);
  const spread = sum(distances.map((one) => one * one)) - (total * total) / values.length;
  return Math.sqrt(spread / (values.length - Number(ofSample)));
}

function middleOf(sorted: number[]): number {
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

/** Of values that are equally common, the one that got there first. */
function commonest(values: number[]): number {
  const tally = new Map<number, number>();
  let [leader, lead] = [NaN, 0];
  for (const value of values) {
    const count = (tally.get(value) ?? 0) + 1;
    tally.set(value, count);
    if (count > lead) [leader, lead] = [value, count];
  }
  return leader;
}
