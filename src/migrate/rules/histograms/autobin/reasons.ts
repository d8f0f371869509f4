// Saying why a histogram cannot be drawn as it was.
import { neighboursOf } from '../../../../model/bins/chart.js';
import { describeBars, describeBins } from '../../../../model/bins/describe.js';
import type { Binning } from '../../../../model/bins/draw.js';
import { countBins, widthOf } from '../../../../model/bins/edges.js';
import { BY_USER } from '../../../../model/bins/why.js';
import { groupBy } from '../../../../figure/collections.js';
import type { Version } from '../../../../figure/version.js';
import type { RuleContext } from '../../../types.js';
import type { Course } from './course.js';
import {
  areSameBins,
  decisionsOf,
  drawingOf,
  drawnTrace,
  isTooLarge,
  type BinMismatch,
} from './mismatches.js';
import { describeMoment, isLegendClick } from './moments.js';
import { scopeOf } from './scope.js';

const MOST_BARS_SHOWN = 12;

/** One reason for each trace that differs, and a warning where only a click on the legend shows it. */
export function report(
  mismatches: BinMismatch[],
  course: Course,
  release: Version,
  context: RuleContext,
): void {
  const isClick = ({ moment }: BinMismatch): boolean => isLegendClick(course.moments[moment]!);
  const failures = mismatches.filter((one) => !isClick(one));
  const byTrace = groupBy(failures, (one) => one.trace);
  for (const [trace, own] of byTrace) {
    const { moment, wanted, actual } = own[0]!;
    const when = moment === 0 ? '' : `${describeMoment(course.moments[moment]!)}, `;
    context.differs({
      path: `data[${trace}]`,
      message: when + causeOf(own[0]!, course.version, release, context.options.bins === 'auto'),
      scope: scopeOf(own, course),
      before: describeTrace(wanted, trace),
      after: describeTrace(actual, trace),
      ...(own.some((one) =>
        [one.wanted, one.actual].some((side) => isTooLarge(decisionsOf(side, trace))),
      ) && { tooLargeToDraw: true }),
    });
  }
  const clicks = mismatches.filter(
    (one) =>
      isClick(one) &&
      !byTrace
        .get(one.trace)
        ?.some(({ wanted, actual }) => wanted === one.wanted && actual === one.actual),
  );
  if (clicks.length === 0) return;
  context.warn(
    `data[${clicks[0]!.trace}]`,
    `its bars differ once a reader switches on hidden traces in the legend: plotly.js ${course.version} then chose bins anew, which no attribute can do on ${release}`,
    { ...scopeOf(clicks, course), only: 'hidden-shown' },
  );
}

function causeOf(
  { moment, trace, wanted, actual }: BinMismatch,
  from: Version,
  to: Version,
  isAuto: boolean,
): string {
  const [was, is] = [decisionsOf(wanted, trace), decisionsOf(actual, trace)];
  const [source, target] = [`plotly.js ${from}`, `plotly.js ${to}`];
  if (isTooLarge(was)) {
    const count = was.reduce((cells, { bins }) => cells * countBins(bins), 1);
    return `${source} asked for ${count.toLocaleString('en')} bins, and stopped at a million or ran out of memory`;
  }
  const [failed, fails] = [drawingOf(wanted)?.error, drawingOf(actual)?.error];
  if (failed ?? fails)
    return `${failed ? source : target} throws on this figure: ${failed ?? fails}`;
  if (drawingOf(wanted) && !drawnTrace(wanted, trace)) {
    const lost = was.flatMap(({ bins }) =>
      (['start', 'end'] as const)
        .filter((part) => Number.isNaN(bins[part]))
        .map((part) =>
          bins.why[part] === BY_USER[part]
            ? `: it had no ${part} that could be used`
            : `: its ${part} was ${bins.why[part]}`,
        ),
    );
    return `${source} drew nothing for this trace${lost[0] ?? ''}`;
  }
  if (
    was.some(
      ({ dimension }, at) => dimension.calendar !== (is[at] ?? { dimension }).dimension.calendar,
    )
  ) {
    return `plotly.js 3.0.2 corrected the Persian calendar, which moves some of these dates by a day`;
  }
  if (isAuto) return `${target} chooses other bins by its own rules, as --bins auto asks`;
  const conflict = conflictOf(wanted, trace);
  if (conflict)
    return `${source} drew traces of one group ${conflict}, and ${target} gives a group one grid`;
  if (was.length === is.length && was.every(({ bins }, at) => areSameBins(bins, is[at]!.bins))) {
    const hasCategories = was.some(({ dimension }) => dimension.axis.type === 'category');
    const detail = hasCategories
      ? ': it makes bars one category wide, and counts in the categories of hidden traces'
      : '';
    return `${target} keeps these bins, but paints the bars differently${detail}`;
  }
  if (moment > 0)
    return `${source} chose bins that no xbins or ybins in the control or frame can give on ${target}`;
  return `no xbins or ybins make ${target} draw the bars that ${source} drew`;
}

/** How the bins of the traces that stack with this one, or stand beside it, disagree. */
function conflictOf(binning: Binning, trace: number): string | undefined {
  const [decision, second] = decisionsOf(binning, trace);
  if (!decision || second || binning.chart.barmode === 'overlay') return undefined;
  const all = neighboursOf(decision.dimension, binning.chart).flatMap(({ histogram }) =>
    decisionsOf(binning, histogram.trace.index),
  );
  const sizes = new Set(all.map(({ bins }) => bins.size));
  if (sizes.size > 1) return `with different bin sizes (${[...sizes].join(', ')})`;
  const { start, size } = decision.bins;
  const offsets = all.map(({ bins }) => (bins.start - start) / widthOf(size));
  if (offsets.some(Number.isNaN)) return 'of which one had no bins';
  const slack = typeof size === 'number' ? 1e-6 : 0.01;
  return offsets.some((offset) => Math.abs(offset - Math.round(offset)) > slack)
    ? 'on grids that do not line up'
    : undefined;
}

function describeTrace(binning: Binning, trace: number): string {
  const decisions = decisionsOf(binning, trace);
  const bins = decisions.map(describeBins).join('; ');
  const drawing = drawingOf(binning);
  if (!drawing) return bins;
  const drawn = drawnTrace(binning, trace);
  return drawn
    ? `${bins}: ${describeBars(drawn, decisions[0]!.dimension, MOST_BARS_SHOWN)}`
    : 'nothing';
}
