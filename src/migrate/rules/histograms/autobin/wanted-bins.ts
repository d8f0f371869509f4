// The values of `xbins` that keep what a release drew.
import { hasCategories } from '../../../../model/axis/resolved.js';
import {
  histogramAt,
  keyOf,
  readKey,
  type Key,
  is2d,
  neighboursOf,
} from '../../../../model/bins/chart.js';
import type { Binning } from '../../../../model/bins/draw.js';
import { Ruler } from '../../../../model/bins/edges.js';
import { summarise } from '../../../../model/bins/summary.js';
import type { Bins, Decision, Dimension } from '../../../../model/bins/types.js';
import { readBound, writeBins, type StatedBins } from '../../../../model/bins/values.js';
import { getPath } from '../../../../figure/path.js';
import { atLeast } from '../../../../figure/version.js';
import { decisionsOf, isTooLarge } from './mismatches.js';

/**
 * The bins that a trace was drawn with, if they can be written down. A `legendonly` trace gets
 * bins on the grid of those beside it, since it now has a say in theirs.
 */
export function wantedBins(binning: Binning, key: Key): StatedBins | undefined {
  const { trace } = readKey(key);
  const own = decisionsOf(binning, trace);
  const decision = own.find(({ dimension }) => keyOf(dimension) === key);
  if (decision) return isTooLarge(own) ? undefined : whole(spell(decision));

  const { chart } = binning;
  const dimension = histogramAt(chart, trace)?.dimensions.find((one) => keyOf(one) === key);
  if (dimension?.histogram.visible !== 'legendonly') return undefined;
  if (atLeast(chart.version, '1.42')) {
    const foreseen = binning.undrawn().find((one) => one.dimension === dimension);
    return foreseen && whole(spell(foreseen));
  }
  if (is2d(dimension.histogram) || chart.barmode === 'overlay') return undefined;
  const [beside] = neighboursOf(dimension, chart);
  const grid = binning.decisions.find((one) => one.dimension === beside)?.bins;
  return grid && coveringBins(dimension, grid, binning);
}

/** Bins on a grid that hold all of a trace's samples, or the range that its user chose. */
export function coveringBins(
  dimension: Dimension,
  grid: Bins,
  { chart }: Binning,
): StatedBins | undefined {
  const { histogram, letter, axis, calendar } = dimension;
  let { min, max } = summarise([dimension]);
  if (hasCategories(axis)) {
    // Which categories come first depends on what is hidden, so all are covered.
    for (const other of chart.histograms) if (other.visible) summarise(other.dimensions);
    [min, max] = [0, axis.categories.names.length - 1];
  }
  const { own } = histogram.trace;
  const [start, end] = ['start', 'end'].map((part) =>
    readBound(getPath(own, [`${letter}bins`, part]), dimension),
  );
  const isChosen = own[`autobin${letter}`] !== true && start! < end!;
  const ruler = new Ruler(grid.size, calendar, (edge, size) => edge + size);
  const above = ruler.step(ruler.floor(max + (ruler.step(max) - max) * 1e-6, grid.start));
  const bins = {
    start: ruler.floor(isChosen ? start! : min, grid.start),
    end: isChosen ? end! : above,
    size: grid.size,
  };
  return whole(writeBins(bins, dimension));
}

/** On a log axis the exponent is taken as it stood, since it also places the samples. */
function spell({ dimension, bins }: Decision): StatedBins {
  const written = writeBins(bins, dimension);
  return Number.isFinite(bins.origin) ? { ...written, start: bins.origin } : written;
}

function whole(bins: StatedBins): StatedBins | undefined {
  return bins.start === undefined || bins.end === undefined ? undefined : bins;
}
