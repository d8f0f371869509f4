// The edits that bring a trace's bins back to what the source drew, from the lightest on.
import { histogramAt, is2d, keyOf, readKey, type Key } from '../../../../model/bins/chart.js';
import { summarise } from '../../../../model/bins/summary.js';
import {
  checkBound,
  checkSize,
  readBound,
  type StatedBins,
} from '../../../../model/bins/values.js';
import { deepEqual } from '../../../../figure/equal.js';
import { isAttributes } from '../../../../figure/types.js';
import { atLeast } from '../../../../figure/version.js';
import { carryBins } from './carriers.js';
import type { Course } from './course.js';
import type { Trial } from './trial.js';
import { wantedBins } from './wanted-bins.js';

type Remedy = (trial: Trial, keys: Key[], course: Course) => void;

/** A trace at level n gets the first n of these. */
export const REMEDIES: readonly Remedy[] = [
  dropIgnored,
  pinTraces,
  pinCarriers,
  isolateSingleValues,
];

/** From this level on, bins no longer follow the data by themselves. */
export const PINNED = 2;

/** Removes settings that 1.41 took no notice of, and later releases obey. */
function dropIgnored(trial: Trial, keys: Key[], { figure, version, states }: Course): void {
  if (atLeast(version, '1.42')) return;
  for (const { trace: index, letter } of keys.map(readKey)) {
    const [given, drawn, trace] = [
      figure.data[index]!,
      states[0]!.figure.data[index]!,
      trial.figure.data[index]!,
    ];
    const wasOverwritten = !deepEqual(drawn[`${letter}bins`], given[`${letter}bins`]);
    const ignored = ['bingroup', `${letter}bingroup`, 'alignmentgroup'];
    if (wasOverwritten) ignored.push(`${letter}bins`);
    if (wasOverwritten && given[`autobin${letter}`] === false) ignored.push(`nbins${letter}`);
    for (const name of ignored.filter((one) => one in trace)) {
      delete trace[name];
      trial.note(`data[${index}].${name}`, `removed: plotly.js ${version} ignored it`);
    }
  }
}

/** Every trace of a group gets all three values: the faults of later releases need one to be missing. */
function pinTraces(trial: Trial, keys: Key[], course: Course): void {
  for (const key of keys) {
    const bins = course.first(({ binning }) => wantedBins(binning, key));
    if (bins)
      pin(trial, key, bins, course, `to keep the bars that plotly.js ${course.version} drew`);
  }
}

function pinCarriers(trial: Trial, keys: Key[], course: Course): void {
  for (const letter of ['x', 'y']) {
    const carried = new Map<string, Map<number, StatedBins>>();
    for (const key of keys.filter((one) => readKey(one).letter === letter)) {
      for (const [carrier, bins] of course.byCarrier(({ binning }) => wantedBins(binning, key))) {
        carried.set(carrier, (carried.get(carrier) ?? new Map()).set(readKey(key).trace, bins));
      }
    }
    for (const [carrier, bins] of carried) carryBins(trial, carrier, letter, bins);
  }
}

/** plotly.js 2 and 3 overwrite the bins of a horizontal overlaid trace with one value, unless it has a `bingroup`. */
function isolateSingleValues(trial: Trial, keys: Key[], { states }: Course): void {
  const overlaid = states.filter(({ binning }) => binning.chart.barmode === 'overlay');
  for (const { dimension } of overlaid.flatMap(({ binning }) => binning.decisions)) {
    const { histogram, letter } = dimension;
    const { min, max } = summarise([dimension]);
    const trace = trial.figure.data[histogram.trace.index]!;
    if (
      letter === 'x' ||
      is2d(histogram) ||
      min !== max ||
      trace.bingroup ||
      !keys.includes(keyOf(dimension))
    )
      continue;
    trace.bingroup = `trace ${histogram.trace.index}`;
    trial.note(
      `data[${histogram.trace.index}].bingroup`,
      'added, or plotly.js 2 and 3 would overwrite its bins',
    );
  }
}

/** Writes bins into a trace. A value that already means the same stays as its user spelt it. */
export function pin(
  trial: Trial,
  key: Key,
  bins: StatedBins,
  course: Course,
  purpose: string,
): void {
  const { trace: index, letter } = readKey(key);
  const trace = trial.figure.data[index]!;
  const stated = trace[`${letter}bins`];
  const pinned = { ...(isAttributes(stated) && stated) };
  const dimension = course.first(({ binning }) =>
    histogramAt(binning.chart, index)?.dimensions.find((one) => one.letter === letter),
  )!;
  const parts = (['start', 'end', 'size'] as const).filter((part) =>
    part === 'size'
      ? checkSize(pinned.size, dimension) !== bins.size
      : !(
          Math.abs(
            readBound(checkBound(pinned[part], dimension), dimension) /
              readBound(bins[part], dimension) -
              1,
          ) < 1e-15
        ) && pinned[part] !== bins[part],
  );
  if (parts.length === 0) return;
  for (const part of parts) pinned[part] = bins[part];
  trace[`${letter}bins`] = pinned;
  trial.note(
    `data[${index}].${letter}bins`,
    `set to ${bins.start} to ${bins.end} by ${bins.size}, ${purpose}`,
  );
}
