// plotly.js binned a transformed histogram twice: before its filter, aggregate and sort, and after.
// The second time it held on to some of what it had settled the first time.
import { visibilityOf } from '../../axis/settings.js';
import { isHistogramType } from '../../bins/chart.js';
import { binRelease } from '../../bins/models.js';
import type { Decision } from '../../bins/types.js';
import { writeBins } from '../../bins/values.js';
import { deepEqual } from '../../figure/equal.js';
import { getOwn } from '../../figure/path.js';
import type { Figure, Trace } from '../../figure/types.js';
import { atLeast, type Version } from '../../figure/version.js';
import type { Expansion, Family } from '../../transforms/expand.js';
import type { Flattened } from '../../transforms/flatten/flatten.js';

export function isTransformedHistogram({ parent, start }: Family): boolean {
  return start !== undefined && isHistogramType(parent.type);
}

/** Writes out the bins wherever the release would bin the plain traces in another way. */
export function keepBins(flat: Flattened, release: Version): void {
  if (!flat.expansion.families.some(isTransformedHistogram)) return;
  const { figure } = flat;
  const second = atLeast(release, '1.42')
    ? withoutContourMargin(flat)
    : withFirstBins(flat, release);
  if (second.every((trace, index) => trace === figure.data[index])) return;

  const drawn = binRelease({ ...figure, data: second }, release).decisions;
  const plain = binRelease(figure, release).decisions;
  const differs = ({ bins: { start, end, size } }: Decision, at: number): boolean =>
    !deepEqual(
      [start, end, size],
      [plain[at]?.bins.start, plain[at]?.bins.end, plain[at]?.bins.size],
    );
  const affected = new Set(drawn.filter(differs).flatMap(({ group }) => group));
  for (const { dimension, bins } of drawn) {
    const [{ index }, { letter }] = [dimension.histogram.trace, dimension];
    if (!affected.has(index) || Number.isNaN(bins.start + bins.end)) continue;
    const { [`autobin${letter}`]: _, ...trace } = figure.data[index]!;
    figure.data[index] = { ...trace, [`${letter}bins`]: writeBins(bins, dimension) };
  }
}

/** Contours get an empty bin all round, but only the first time that they are binned. */
function withoutContourMargin({ figure, origins }: Flattened): Trace[] {
  return figure.data.map((trace, index) =>
    trace.type === 'histogram2dcontour' && origins[index]!.part
      ? { ...trace, type: 'histogram2d' }
      : trace,
  );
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
  const isCut = chain.some(({ module }) => !module.runsFirst && module.name !== 'sort');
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
  return followsEmptied(family, flat, release)
    ? 'binned the histogram after this emptied one as if no row had been filtered out; now it is binned by what is left'
    : undefined;
}

function hasFullBins(trace: Trace): boolean {
  const bins = trace.xbins ?? trace.ybins;
  return ['start', 'end', 'size'].every((key) => getOwn(bins, key) != null);
}

/** Whether the first trace with samples in this one's bin group comes later and has no transforms. */
function followsEmptied(
  { parent, parts }: Family,
  { figure, origins }: Flattened,
  release: Version,
): boolean {
  if (parts.some(({ length }) => length > 0)) return false;
  return binRelease(figure, release).decisions.some(({ dimension, group }) => {
    const { index } = dimension.histogram.trace;
    const first = group.find((other) => origins[other]!.part?.length !== 0) ?? -1;
    return origins[index]!.input === parent.index && first > index && !origins[first]!.part;
  });
}
