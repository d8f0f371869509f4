// How binning a transformed histogram twice went wrong.
import { hasCategories } from '../../../../model/axis/resolved.js';
import { is2d, readChart } from '../../../../model/bins/chart.js';
import { binRelease } from '../../../../model/bins/models.js';
import { summarise } from '../../../../model/bins/summary.js';
import type { Dimension } from '../../../../model/bins/types.js';
import { getOwn } from '../../../../figure/path.js';
import type { Figure, Trace } from '../../../../figure/types.js';
import { atLeast, type Version } from '../../../../figure/version.js';
import { binTwice } from '../../../../model/plot/binned-twice/binned-twice.js';
import type { BinsOrigin } from '../../../../model/plot/binned-twice/types.js';
import type { Family } from '../../../../model/transforms/expand.js';
import type { Flattened } from '../../../../model/transforms/flatten/flatten.js';
import { decisionsOf, differingTraces, isTooLarge } from '../../histograms/autobin/mismatches.js';
import { binsAsPlain, isTransformedHistogram } from '../histograms.js';
import type { TransformFault, Symptom, Scene } from './fault.js';

const CAUSES: Record<BinsOrigin, string> = {
  'hidden-rows':
    'let a histogram that is hidden in the legend count towards the shared bins with all its rows, untransformed; now only the rows that it would show count',
  'earlier-round':
    'binned the histogram after this emptied one as if no row had been filtered out; now it is binned by what is left',
  'written-back':
    'gave the one bin of a group with a single value to all groups of the trace, and left out their other samples; now all samples count',
};

export const BIN_FAULT: TransformFault = {
  types: /^histogram/,
  scope: { aspects: ['bins', 'traces', 'axes', 'points', 'error'] },
  spreads: true,
  find(scene) {
    if (!isTransformedHistogram(scene.family)) return undefined;
    return atLeast(scene.from, '1.42') ? frozenEarly(scene) || binnedTwice(scene) : legacy(scene);
  },
};

function frozenEarly({ family: { parent, parts, chain }, flat, isMoved }: Scene): string | false {
  const isFrozen = parent.own.autobinx === false || parent.own.autobiny === false;
  const isOverlay = getOwn(flat.figure.layout, 'barmode') === 'overlay';
  const outgrows = chain.some(({ module }) => module.name === 'aggregate');
  return (
    isFrozen &&
    !hasFullBins(parent.own) &&
    (isMoved || outgrows || (isOverlay && parts.length > 1)) &&
    'froze the bins of the first group, before any filter or aggregate, and left out the samples beyond them; now all samples count'
  );
}

/** It is the figure's, so it is told of the first trace that it concerns. */
function binnedTwice({ family, flat, from, isMoved, once }: Scene): Symptom | undefined {
  return family === once(firstHistogram) ? compare(flat, from, isMoved) : undefined;
}

function firstHistogram({ expansion }: Flattened): Family | undefined {
  return expansion.families.find(
    (one) => isTransformedHistogram(one) && one.parent.own.visible !== false,
  );
}

function compare(flat: Flattened, from: Version, isMoved: boolean): Symptom | undefined {
  const twice = !binsAsPlain(flat, from) && binTwice(flat, from);
  if (!twice) return undefined;
  if (twice.error) return 'threw when it binned these histograms a second time, and drew nothing';
  if (twice.causes.size === 0) return undefined;
  const drawn = binRelease(flat.figure, from, { settled: twice.bins, samples: false });
  const differing = differingTraces(drawn, binRelease(flat.figure, from, { samples: false }));
  const causes = [...twice.causes.values()];
  // What was written back holds for later drawings too. Categories come from the rows as binned.
  const showsElsewhere = [...twice.causes].some(([index, cause]) =>
    cause === 'written-back'
      ? isMoved
      : decisionsOf(drawn, index).some(({ dimension }) => hasCategories(dimension.axis)),
  );
  if (differing.length === 0 && !showsElsewhere) return undefined;
  const cause = CAUSES[twice.causes.get(differing[0]!) ?? causes[0]!];
  return differing.some((index) => isTooLarge(decisionsOf(drawn, index)))
    ? { cause, tooLargeToDraw: true }
    : cause;
}

function legacy({ family: { parent, parts }, isMoved, once }: Scene): Symptom | false {
  if (isMoved && parts.length > 1 && !hasFullBins(parent.own)) {
    return "wrote one group's bins into the trace that all its groups share, and used them once a control was pressed; now the groups are binned together";
  }
  return once(legacyRounds);
}

function legacyRounds(flat: Flattened, from: Version): Symptom | false {
  const { families, scales } = flat.expansion;
  const firstRound = binRelease(scales.axes.figure, from, { samples: false });
  if (firstRound.decisions.some((one) => isTooLarge([one]))) {
    const cause = 'asked for a million bins for the rows before their transforms';
    return { cause, tooLargeToDraw: true };
  }
  const [before, after] = [histogramsIn(scales.axes.figure, from), histogramsIn(flat.figure, from)];
  if (before.length < 2) return false;
  if (getOwn(flat.figure.layout, 'barmode') === 'overlay') {
    // Numbers that were only grouped came out as on plain traces.
    const isOnlyGrouped =
      before.every(({ axis }) => axis.type !== 'date') &&
      families.every(
        (one) => one.parent.type !== 'histogram' || (one.start && one.parts[0] === one.groups[0]),
      );
    return (
      !isOnlyGrouped &&
      [...before, ...after].some(borrowsSize) &&
      'sized the bin of a histogram with a single value by the rows before their transforms, or threw; now the rows that are drawn decide'
    );
  }
  const isBlank = (one: Dimension): boolean => summarise([one]).count === 0;
  const isLeftAlone = after.length === 1 && hasCategories(after[0]!.axis);
  return (
    (before.some(isBlank) || isLeftAlone) &&
    'let a group without samples disturb the bars beside it; now it takes no part'
  );
}

/** The 1D histograms that are, or can be, on show. */
export function histogramsIn(figure: Figure, release: Version): Dimension[] {
  return readChart(figure, release)
    .histograms.filter((one) => one.visible && !is2d(one))
    .flatMap(({ dimensions }) => dimensions);
}

/** Whether it has no spread to take a size from, in overlay. */
export function borrowsSize(dimension: Dimension): boolean {
  const { min, max } = summarise([dimension]);
  return (
    !(min < max) && !hasCategories(dimension.axis) && !hasFullBins(dimension.histogram.trace.own)
  );
}

function hasFullBins(trace: Trace): boolean {
  const bins = trace.xbins ?? trace.ybins;
  return ['start', 'end', 'size'].every((key) => getOwn(bins, key) != null);
}
