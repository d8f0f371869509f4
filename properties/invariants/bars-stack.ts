import type { DrawnTrace } from '../../src/drawing/types.js';
import { drawnFor } from '../compare.js';
import { eachStep, readBins } from '../steps.js';
import { automaticGroups, barLayouts, partialBins } from '../suites/groups.js';
import type { Invariant, Mismatch } from '../types.js';

export const barsStack: Invariant = {
  name: 'bars-stack',
  statement:
    'A stacked bar starts where the one before it in its bin ends; under barmode relative, the one of its own sign.',
  suites: [barLayouts, automaticGroups, partialBins],
  check: (subject, build) =>
    eachStep(subject, build, (step) => {
      const { barmode, histograms } = readBins(step.figure, build).chart;
      const lanes = new Set(
        histograms.map(({ axes, dimensions }) => axes.x.id + axes.y.id + dimensions[0]!.letter),
      );
      if (!['stack', 'relative'].includes(barmode) || lanes.size !== 1) return undefined;
      const drawn = histograms.flatMap(({ trace }) => drawnFor(step, trace.index) ?? []);
      return checkPiles(drawn, barmode === 'relative');
    }),
};

function checkPiles(traces: DrawnTrace[], bySign: boolean): Mismatch[] {
  const below: { position: number; value: number }[] = [];
  for (const { input, bars = [], binWidth = 0 } of traces) {
    for (const { position, value, base = NaN } of bars) {
      const pile = below.filter(
        (bar) =>
          Math.abs(bar.position - position) < binWidth / 1000 &&
          (!bySign || bar.value < 0 === value < 0),
      );
      const expected = pile.reduce((sum, bar) => sum + bar.value, 0);
      if (!(Math.abs(base - expected) <= 1e-9 * Math.max(1, Math.abs(value), Math.abs(expected)))) {
        return [{ path: `base of data[${input}] at ${position}`, expected, actual: base }];
      }
    }
    below.push(...bars);
  }
  return [];
}
