// plotly.js binned a transformed histogram twice: before its filter, aggregate and sort, and after.
// Where that only gave other bins, they are written out. Where it lost samples, faults/bins.ts says so.
import { layoutSetting, templatedTraces, visibilityOf } from '../../../model/axis/settings.js';
import { isHistogramType, keyOf } from '../../../model/bins/chart.js';
import type { Binning } from '../../../model/bins/draw.js';
import { binRelease } from '../../../model/bins/models.js';
import type { Decision } from '../../../model/bins/types.js';
import { writeBins } from '../../../model/bins/values.js';
import { deepEqual } from '../../../figure/equal.js';
import { atLeast, type Version } from '../../../figure/version.js';
import { binTwice } from '../../../model/plot/binned-twice/binned-twice.js';
import type { Expansion, Family } from '../../../model/transforms/expand.js';
import type { Flattened } from '../../../model/transforms/flatten/flatten.js';
import { hasSingleValue } from '../histograms/autobin/at-stake.js';

export function isTransformedHistogram({ parent, start }: Family): boolean {
  return start !== undefined && isHistogramType(parent.type);
}

/** Both rounds give the same bins to histograms that are only grouped, all on show and spread out. */
export function binsAsPlain({ expansion, figure }: Flattened, release: Version): boolean {
  const isOnlyGrouped = ({ parent, groups, parts }: Family): boolean =>
    parent.type === 'histogram' &&
    parts.every((part, at) => part === groups[at] && part.length > 0);
  return (
    atLeast(release, '1.42') &&
    expansion.families.filter(isTransformedHistogram).every(isOnlyGrouped) &&
    templatedTraces(figure).every((trace) => visibilityOf(trace) === true) &&
    !(layoutSetting(figure, 'barmode').includes('overlay') && hasSingleValue(figure, release))
  );
}

/** Writes out the bins wherever the release would bin the plain traces in another way. */
export function pinExpandedBins(flat: Flattened, release: Version, isMoved: boolean): void {
  if (!flat.expansion.families.some(isTransformedHistogram) || binsAsPlain(flat, release)) return;
  const { figure } = flat;
  const drawn = (atLeast(release, '1.42') ? asBinnedAgain : withFirstBins)(flat, release).decisions;
  const edges = ({ bins }: Decision): unknown[] => [bins.start, bins.end, bins.size];
  const { decisions, data } = binRelease(figure, release);
  const plain = new Map(decisions.map((one) => [keyOf(one.dimension), edges(one)]));
  // A plain trace with one value gets its bin written into it, which would outlast this state.
  const wouldStick = ({ dimension: { histogram, letter } }: Decision): boolean => {
    const { index } = histogram.trace;
    const isWritten = data[index]![`${letter}bins`] !== figure.data[index]![`${letter}bins`];
    return isMoved && isWritten && atLeast(release, '1.42') && Boolean(flat.origins[index]!.part);
  };
  const differs = (one: Decision): boolean =>
    wouldStick(one) || !deepEqual(edges(one), plain.get(keyOf(one.dimension)) ?? edges(one));
  const groups = new Set(drawn.filter(differs).map(({ group }) => group));
  const affected = new Set([...groups].flat());
  for (const { dimension, bins } of drawn) {
    const [{ index }, { letter }] = [dimension.histogram.trace, dimension];
    if (!affected.has(index) || Number.isNaN(bins.start + bins.end)) continue;
    const { [`autobin${letter}`]: _, ...trace } = figure.data[index]!;
    figure.data[index] = { ...trace, [`${letter}bins`]: writeBins(bins, dimension) };
  }
}

/** The bins of the second round, in which contours got no empty bin all round. */
function asBinnedAgain(flat: Flattened, release: Version): Binning {
  const { figure, origins } = flat;
  const data = figure.data.map((trace, index) =>
    origins[index]!.part && trace.type === 'histogram2dcontour'
      ? { ...trace, type: 'histogram2d' }
      : trace,
  );
  const twice = binTwice(flat, release);
  const sound = [...(twice?.bins ?? [])].filter(([index]) => !twice!.causes.has(index));
  return binRelease({ ...figure, data }, release, { settled: new Map(sound) });
}

/** 1.41 kept the first bins on all traces of a group but the transformed one that chose them. */
function withFirstBins({ figure, origins, expansion }: Flattened, release: Version): Binning {
  const data = figure.data.slice();
  const seats = seatsOf(expansion, origins);
  const { decisions } = binRelease(expansion.scales.axes.figure, release);
  for (const { dimension, group, bins } of decisions) {
    const [{ index, own }, { letter }] = [dimension.histogram.trace, dimension];
    const chooser = group.find(expansion.scales.isTransformed);
    const trace = data[seats[index]!]!;
    const stated = trace[`autobin${letter}`];
    if (chooser === undefined || stated === true || (stated !== false && index === chooser))
      continue;
    if (own.type !== trace.type || Number.isNaN(bins.start + bins.end)) continue;
    const frozen = { [`${letter}bins`]: writeBins(bins, dimension), [`autobin${letter}`]: false };
    data[seats[index]!] = { ...trace, ...frozen };
  }
  return binRelease({ ...figure, data }, release);
}

/** For each trace of the grouped figure, its index among the plain traces. */
function seatsOf({ families }: Expansion, origins: Flattened['origins']): number[] {
  const firsts = new Map(origins.map(({ input }, index) => [input, index] as const).reverse());
  return families.flatMap(({ groups, start }, input) =>
    start ? groups.map((_, at) => firsts.get(input)! + at) : [firsts.get(input)!],
  );
}
