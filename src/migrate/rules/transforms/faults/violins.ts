// Violins of one `scalegroup` share a scale, to which their rows counted before the transforms too.
import { cleanNumber, toNumber } from '../../../../model/axis/numbers.js';
import {
  templatedTraces,
  visibilityOf,
  type TemplatedTrace,
} from '../../../../model/axis/settings.js';
import { asColumn } from '../../../../figure/arrays.js';
import { groupBy } from '../../../../figure/collections.js';
import type { Figure } from '../../../../figure/types.js';
import type { Flattened } from '../../../../model/transforms/flatten/flatten.js';
import { setting } from '../../../../model/transforms/unread.js';
import { positionLetterOf } from '../../shared/bars.js';
import type { TransformFault } from './fault.js';

/** The greatest density and the greatest number of samples of any violin. */
interface Scale {
  peak: number;
  count: number;
}

export const VIOLIN_FAULT: TransformFault = {
  types: /^violin$/,
  scope: { aspects: ['points'], paths: ['marks.scale'] },
  spreads: true,
  find: ({ family: { parent, parts, groups }, once }) =>
    !setting(parent, 'width') &&
    parts.some((part, at) => part !== groups[at]) &&
    once(isRescaled) &&
    'let the rows that were removed count towards the width of the violins; now only those that are drawn count, which can make them wider',
};

function isRescaled({ figure, origins, expansion }: Flattened): boolean {
  const { families, scales } = expansion;
  const inputs = families.flatMap(({ parent, start, groups }) =>
    (start ? groups : [parent]).map(() => parent.index),
  );
  const scalegroupOf = (input: number): string => {
    const { parent } = families[input]!;
    return String(setting(parent, 'scalegroup') ?? setting(parent, 'name') ?? `trace ${input}`);
  };
  // As first drawn, and once the legend has shown all.
  return [[true], [true, 'legendonly']].some((shown) => {
    const before = groupBy(violinsIn(scales.axes.figure, shown), ({ index }) =>
      scalegroupOf(inputs[index]!),
    );
    const after = groupBy(violinsIn(figure, shown), ({ index }) =>
      scalegroupOf(origins[index]!.input),
    );
    return [...after].some(([scalegroup, traces]) => {
      const [was, is] = [scaleOf(before.get(scalegroup) ?? []), scaleOf(traces)];
      const counts = traces.some((trace) => setting(trace, 'scalemode') === 'count');
      const isHigher = !(was.peak <= is.peak * (1 + 1e-12));
      return is.count > 0 && (isHigher || (counts && was.count > is.count));
    });
  });
}

function violinsIn(figure: Figure, shown: unknown[]): TemplatedTrace[] {
  return templatedTraces(figure).filter(
    (trace) => trace.type === 'violin' && shown.includes(visibilityOf(trace)),
  );
}

/** Its peak is NaN where it is not known: of dates and categories, or over a span set by hand. */
function scaleOf(traces: TemplatedTrace[]): Scale {
  const scale = { peak: 0, count: 0 };
  for (const trace of traces) {
    const letter = positionLetterOf(trace);
    const positions = asColumn(trace.own[letter]);
    const samples = Array.from(asColumn(trace.own[letter === 'x' ? 'y' : 'x']) ?? []);
    const rows = [...samples.keys()].filter(
      (row) => samples[row] != null && (!positions || (positions[row] ?? '') !== ''),
    );
    for (const violin of groupBy(rows, (row) => String(positions?.[row])).values()) {
      const values = violin.map((row) => cleanNumber(samples[row])).sort((a, b) => a - b);
      const isKnown = !values.some(Number.isNaN) && !setting(trace, 'span');
      scale.peak = Math.max(scale.peak, isKnown ? peakOf(values, trace) : NaN);
      scale.count = Math.max(scale.count, values.length);
    }
  }
  return scale;
}

/** The greatest Gaussian kernel density, sampled three times in each bandwidth. */
function peakOf(sorted: number[], trace: TemplatedTrace): number {
  const bandwidth = bandwidthOf(sorted, toNumber(setting(trace, 'bandwidth')) || 0);
  if (bandwidth === 0) return 1;
  const margin = setting(trace, 'spanmode') === 'hard' ? 0 : 2 * bandwidth;
  const [from, width] = [sorted[0]! - margin, sorted.at(-1)! - sorted[0]! + 2 * margin];
  const steps = Math.ceil(width / (bandwidth / 3)) || 1;
  let peak = 0;
  for (let step = 0; step <= steps; step++) {
    const at = from + (width * step) / steps;
    let sum = 0;
    for (const value of sorted) sum += Math.exp(-(((at - value) / bandwidth) ** 2) / 2);
    peak = Math.max(peak, sum);
  }
  return peak / (sorted.length * bandwidth * Math.sqrt(2 * Math.PI));
}

/** Silverman's rule of thumb, unless one is given, with a floor that depends on the range. */
function bandwidthOf(sorted: number[], given: number): number {
  const [count, range] = [sorted.length, sorted.at(-1)! - sorted[0]!];
  if (given || range === 0) return Math.max(given, range / 1e4);
  const mean = sorted.reduce((sum, value) => sum + value) / count;
  const variance = sorted.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (count - 1);
  const quantile = (share: number): number => {
    const at = Math.min(Math.max(share * count - 0.5, 0), count - 1);
    const below = sorted[Math.floor(at)]!;
    return below + (at % 1) * (sorted[Math.ceil(at)]! - below);
  };
  const spread = Math.min(Math.sqrt(variance), (quantile(0.75) - quantile(0.25)) / 1.349);
  return Math.max(1.059 * spread * count ** -0.2, range / 100);
}
