// plotly.js binned a transformed histogram twice: before its filter, aggregate and sort, and after.
// The second time it held on to some of what it had settled the first time.
import { visibilityOf } from '../../axis/settings.js';
import { keyOf, isHistogramType } from '../../bins/chart.js';
import { binRelease } from '../../bins/models.js';
import type { Decision } from '../../bins/types.js';
import { writeBins } from '../../bins/values.js';
import { deepEqual } from '../../figure/equal.js';
import { getOwn } from '../../figure/path.js';
import type { Figure, Trace } from '../../figure/types.js';
import { atLeast, type Version } from '../../figure/version.js';
import type { Expansion, Family } from '../../transforms/expand.js';
import type { Flattened } from '../../transforms/flatten/flatten.js';

function isTransformedHistogram({ parent, start }: Family): boolean {
  return start !== undefined && isHistogramType(parent.type);
}

/** Writes out the bins wherever the release would bin the plain traces in another way. */
export function keepBins(flat: Flattened, release: Version): void {
  if (!flat.expansion.families.some(isTransformedHistogram)) return;
  const { figure } = flat;
  const second = atLeast(release, '1.42') ? asBinnedAgain(flat) : withFirstBins(flat, release);
  if (second.every((trace, index) => trace === figure.data[index])) return;

  const drawn = binRelease({ ...figure, data: second }, release).decisions;
  const edges = ({ bins }: Decision): unknown[] => [bins.start, bins.end, bins.size];
  const plain = new Map(
    binRelease(figure, release).decisions.map((one) => [keyOf(one.dimension), edges(one)]),
  );
  const differs = (one: Decision): boolean =>
    plain.has(keyOf(one.dimension)) && !deepEqual(edges(one), plain.get(keyOf(one.dimension)));
  const affected = new Set(drawn.filter(differs).flatMap(({ group }) => group));
  for (const { dimension, bins } of drawn) {
    const [{ index }, { letter }] = [dimension.histogram.trace, dimension];
    if (
      !affected.has(index) ||
      figure.data[index]!.type === 'bar' ||
      Number.isNaN(bins.start + bins.end)
    )
      continue;
    const { [`autobin${letter}`]: _, ...trace } = figure.data[index]!;
    figure.data[index] = { ...trace, [`${letter}bins`]: writeBins(bins, dimension) };
  }
}

/** The traces as they were binned the second time, when contours got no empty bin all round. */
function asBinnedAgain({ figure, origins }: Flattened): Trace[] {
  return figure.data.map((trace, index) => {
    const { part } = origins[index]!;
    if (part && trace.type === 'histogram2dcontour') return { ...trace, type: 'histogram2d' };
    // An emptied histogram, now a bar, still had its say in the bins of its group.
    if (part?.type !== 'histogram' || trace.type !== 'bar') return trace;
    const histogram = part.toTrace();
    const hasSay = ['xbins', 'ybins', 'nbinsx', 'nbinsy'].some((key) => histogram[key]);
    return hasSay ? { ...histogram, [trace.orientation === 'h' ? 'y' : 'x']: [null] } : trace;
  });
}

/** 1.41 kept the first bins on all traces of a group but the transformed one that chose them. */
function withFirstBins({ figure, origins, expansion }: Flattened, release: Version): Trace[] {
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
  return data;
}

/** For each trace of the grouped figure, its index among the plain traces. */
function seatsOf({ families }: Expansion, origins: Flattened['origins']): number[] {
  const firsts = new Map(origins.map(({ input }, index) => [input, index] as const).reverse());
  return families.flatMap(({ groups, start }, input) =>
    start ? groups.map((_, at) => firsts.get(input)! + at) : [firsts.get(input)!],
  );
}

/** Why the release's bars for this trace cannot be kept, if they cannot. */
export function binFault(
  family: Family,
  flat: Flattened,
  release: Version,
  isMoved: boolean,
): string | undefined {
  const { parent, parts, chain } = family;
  const { figure, origins, expansion } = flat;
  if (!isTransformedHistogram(family) || visibilityOf(parent) === false) return undefined;
  if (!atLeast(release, '1.42')) {
    if (!isMoved || parts.length < 2 || hasFullBins(parent.own)) return undefined;
    return "wrote one group's bins into the trace that all its groups share, and used them once a control was pressed; now the groups are binned together";
  }
  const own = [...origins.keys()].filter((index) => origins[index]!.input === parent.index);
  const isOverlay = getOwn(figure.layout, 'barmode') === 'overlay';
  const seats = seatsOf(expansion, origins);
  const writesBack = (shown: Figure, isOwn: (index: number) => boolean): boolean =>
    binRelease(shown, release).data.some(
      (trace, index) =>
        isOwn(index) && ['xbins', 'ybins'].some((key) => trace[key] !== shown.data[index]![key]),
    );
  const isCut = chain.some(({ module }) => !module.runsFirst);
  const isSomeHidden = own.some((index) => figure.data[index]!.visible === 'legendonly');
  const isShown = ({ type, visible = true }: Trace): boolean =>
    type === 'histogram' && visible === true;
  if (isCut && isSomeHidden && (!isOverlay || parent.own.bingroup) && figure.data.some(isShown)) {
    return 'let a histogram that is hidden in the legend count towards the shared bins with all its rows, untransformed; now only the rows that it would show count';
  }
  const isFrozen = parent.own.autobinx === false || parent.own.autobiny === false;
  if (isFrozen && !hasFullBins(parent.own)) {
    const outgrows = chain.some(({ module }) => module.name === 'aggregate');
    if (!isMoved && !outgrows && !(isOverlay && parts.length > 1)) return undefined;
    return 'froze the bins of the first group, before any filter or aggregate, and left out the samples beyond them; now all samples count';
  }
  if (
    isOverlay &&
    (parts.length > 1 || isCut) &&
    (writesBack(expansion.scales.axes.figure, (index) => own.includes(seats[index]!)) ||
      (parts.length > 1 && writesBack(figure, (index) => own.includes(index))))
  ) {
    return 'gave the one bin of a group with a single value to all groups of the trace, and left out their other samples; now all samples count';
  }
  return !isOverlay && followsEmptied(family, flat)
    ? 'binned the histogram after this emptied one as if no row had been filtered out; now it is binned by what is left'
    : undefined;
}

function hasFullBins(trace: Trace): boolean {
  const bins = trace.xbins ?? trace.ybins;
  return ['start', 'end', 'size'].every((key) => getOwn(bins, key) != null);
}

/** Whether all histograms before the first with samples are emptied, and that one has no transforms. */
function followsEmptied({ parent, parts }: Family, { figure, origins }: Flattened): boolean {
  if (parts.some(({ length }) => length > 0)) return false;
  const first = figure.data.findIndex(
    ({ type, visible = true }) => type === 'histogram' && visible === true,
  );
  return first >= 0 && origins[first]!.input > parent.index && !origins[first]!.part;
}
