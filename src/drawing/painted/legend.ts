import { groupBy } from '../../figure/collections.js';
import { deepEqual } from '../../figure/equal.js';
import { plainText } from './texts.js';
import type { Pair } from '../pairing.js';
import type { PaintedEntry } from '../paint.js';
import type { Difference } from '../types.js';

/** An entry that differs is told of its trace. Whether there is a legend, and its order, are the figure's. */
export function compareLegends(
  expected: PaintedEntry[],
  actual: PaintedEntry[],
  pairs: Pair[],
): Difference[] {
  const about = { kind: 'content', aspect: 'legend' } as const;
  const namesOf = (entries: PaintedEntry[]): string[] => entries.map(({ name }) => plainText(name));
  if ((expected.length === 0) !== (actual.length === 0)) {
    const [was, is] = [expected, actual].map((all) => (all.length > 0 ? namesOf(all) : undefined));
    return [{ ...about, path: 'legend', expected: was, actual: is }];
  }
  const differences: Difference[] = [];
  const report = (trace: number, key: string, was: unknown, is: unknown): void => {
    if (was === is) return;
    const path = `traces[${trace}].legend.${key}`;
    differences.push({ ...about, trace, path, expected: was, actual: is });
  };
  const inputs = new Map(pairs.map((pair) => [pair.expected?.index, pair.actual?.input]));
  const unmatched = groupBy(actual, ({ name }) => plainText(name));
  const kept: PaintedEntry[] = [];
  for (const was of expected) {
    const [input, alike] = [inputs.get(was.index), unmatched.get(plainText(was.name)) ?? []];
    const [is] = alike.splice(
      Math.max(
        0,
        alike.findIndex((one) => one.input === input),
      ),
      1,
    );
    if (is) kept.push(is);
    else report(input ?? was.index, 'name', was.name, undefined);
    if (is)
      for (const key of ['hidden', 'color'] as const) report(is.input, key, was[key], is[key]);
  }
  const gained = new Set([...unmatched.values()].flat());
  for (const { input, name } of gained) report(input, 'name', undefined, name);
  const [was, is] = [namesOf(kept), namesOf(actual.filter((entry) => !gained.has(entry)))];
  if (!deepEqual(was, is))
    differences.push({ ...about, path: 'legend.order', expected: was, actual: is });
  return differences;
}
