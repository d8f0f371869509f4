import type { Reference } from '../../src/model/bins/reference/reference.js';
import type { Dimension } from '../../src/model/bins/types.js';
import { drawnFor } from '../compare.js';
import { slackOf } from '../grid.js';
import { eachStep, gather, indexOf, readBins, type Step } from '../steps.js';
import { HISTOGRAM_SUITES } from '../suites/all.js';
import type { Invariant, Mismatch } from '../types.js';

export const samplesCountedOnce: Invariant = {
  name: 'samples-counted-once',
  statement:
    "A sample is counted exactly once, in the bin that it lies in, unless its own trace's explicit start or end excludes it.",
  suites: HISTOGRAM_SUITES,
  check: (subject, build) =>
    eachStep(subject, build, (step) => {
      const reading = readBins(step.figure, build);
      // Categories get their numbers in the order in which they are read.
      for (const member of reading.members()) {
        if (member.axis.type.endsWith('category')) return undefined;
      }
      // Under `barnorm`, bars whose pile adds up to zero have no height to be drawn with.
      const mayCancel = reading.chart.histograms.some(({ func }) => func !== 'count');
      if (mayCancel && step.figure.layout?.barnorm) return undefined;
      const counting = reading.chart.histograms.filter(
        ({ visible, func, cumulative, dimensions }) =>
          visible === true && func === 'count' && !cumulative && dimensions.length === 1,
      );
      return gather(counting.map(({ dimensions }) => checkTrace(dimensions[0]!, reading, step)));
    }),
};

function checkTrace(dimension: Dimension, reading: Reference, step: Step): Mismatch[] {
  const { bars = [], binWidth = NaN } = drawnFor(step, indexOf(dimension)) ?? {};
  const [start, end] = [reading.bound(dimension, 'start'), reading.bound(dimension, 'end')];
  const reach = binWidth * (0.5 + slackOf(dimension, binWidth));
  const homes = new Map<number, number[]>();
  for (const { position, samples = [] } of bars) {
    for (const row of samples) homes.set(row, [...(homes.get(row) ?? []), position]);
  }
  for (const [row, sample] of dimension.samples().entries()) {
    const [found, path] = [
      homes.get(row) ?? [],
      `data[${indexOf(dimension)}].${dimension.letter}[${row}]`,
    ];
    // An end that has been through a logarithm is off in its last digits.
    const mayBeLeftOut = sample < start || sample >= end - Math.abs(end) * 1e-14;
    const expected = Number.isNaN(sample) ? 0 : 1;
    if (found.length !== expected && !(found.length === 0 && mayBeLeftOut)) {
      return [{ path: `times that ${path} is counted`, expected, actual: found.length }];
    }
    if (Math.abs(found[0]! - sample) > reach) {
      return [
        { path: `middle of the bin of ${path}`, expected: `near ${sample}`, actual: found[0] },
      ];
    }
  }
  return [];
}
