// Saying why a histogram cannot be drawn as it was.
import { neighboursOf } from '../../bins/chart.js';
import { describeBars, describeBins } from '../../bins/describe.js';
import type { Binning } from '../../bins/draw.js';
import { countBins, widthOf } from '../../bins/edges.js';
import type { Aspect } from '../../drawing/types.js';
import type { Version } from '../../figure/version.js';
import type { RuleContext } from '../types.js';
import type { Course } from './course.js';
import {
  areSameBins,
  decisionsOf,
  drawingOf,
  drawnTrace,
  isTooLarge,
  type Mismatch,
} from './mismatches.js';
import { describeMoment, isLegendClick } from './moments.js';

const EVERYTHING: Aspect[] = [
  'error',
  'traces',
  'name',
  'legend',
  'style',
  'bins',
  'points',
  'axes',
  'titles',
  'layout',
];
const MOST_BARS_SHOWN = 12;

/** One reason for each trace that differs, and a warning where only a click on the legend shows it. */
export function report(
  mismatches: Mismatch[],
  course: Course,
  release: Version,
  context: RuleContext,
): void {
  const isClick = ({ moment }: Mismatch): boolean => isLegendClick(course.moments[moment]!);
  const failures = mismatches.filter((one) => !isClick(one));
  for (const trace of new Set(failures.map((one) => one.trace))) {
    const own = failures.filter((one) => one.trace === trace);
    const { moment, wanted, actual } = own[0]!;
    const when = moment === 0 ? '' : `${describeMoment(course.moments[moment]!)}, `;
    context.differs({
      path: `data[${trace}]`,
      message: when + causeOf(own[0]!, course.version, release, context.options.bins === 'auto'),
      scope: scopeOf(own),
      before: describeTrace(wanted, trace),
      after: describeTrace(actual, trace),
      ...(own.some((one) =>
        [one.wanted, one.actual].some((side) => isTooLarge(decisionsOf(side, trace))),
      ) && { tooLargeToDraw: true }),
    });
  }
  const clicks = mismatches.filter(
    (one) => isClick(one) && !failures.some(({ trace }) => trace === one.trace),
  );
  for (const moment of new Set(clicks.map((one) => one.moment))) {
    context.warn(
      `data[${course.moments[moment]!.after!.call.args[0]}]`,
      `when a reader switches it on in the legend, plotly.js ${course.version} chose new bins for its group; ${release} keeps the group's bins`,
    );
  }
}

function causeOf(
  { moment, trace, wanted, actual }: Mismatch,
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
        .map((part) => `: its ${part} was ${bins.why[part]}`),
    );
    return `${source} drew nothing for this trace${lost[0] ?? ''}`;
  }
  if (isAuto) return `${target} chooses other bins by its own rules, as bins: auto asks`;
  const conflict = conflictOf(wanted, trace);
  if (conflict)
    return `${source} drew traces of one group ${conflict}, and ${target} gives a group one grid`;
  if (was.length === is.length && was.every(({ bins }, at) => areSameBins(bins, is[at]!.bins))) {
    return `${target} keeps these bins, but places the bars or their categories differently`;
  }
  if (moment > 0)
    return `${source} chose bins that no fixed values in the control or frame can give on ${target}`;
  return `no bins that can be written make ${target} draw the bars of ${source}`;
}

/** How the bins of the traces that stack with this one, or stand beside it, disagree. */
function conflictOf(binning: Binning, trace: number): string | undefined {
  const [decision, second] = decisionsOf(binning, trace);
  if (!decision || second || binning.chart.barmode === 'overlay') return undefined;
  const neighbours = neighboursOf(decision.dimension, binning.chart);
  const all = binning.decisions.filter(({ dimension }) => neighbours.includes(dimension));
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

function scopeOf(mismatches: Mismatch[]): Parameters<RuleContext['differs']>[0]['scope'] {
  const { trace, wanted } = mismatches[0]!;
  const aspects = new Set<Aspect>(['bins']);
  const traces = new Set([trace]);
  for (const sides of mismatches.map((one) => [one.wanted, one.actual])) {
    const [before, after] = sides.map(drawingOf);
    if (before?.error ?? after?.error) return { aspects: EVERYTHING };
    const [was, is] = sides.map((side) => drawnTrace(side, trace));
    if (!was || !is) aspects.add('traces');
    // The colours and contour levels of a grid follow its values.
    if ((was ?? is)?.grid) aspects.add('style');
    if (JSON.stringify(before?.axes) !== JSON.stringify(after?.axes)) aspects.add('axes');
  }
  // `bar` traces make room for histograms, and stack on them.
  for (const other of wanted.chart.traces.filter(({ type }) => type === 'bar')) {
    traces.add(other.index);
    aspects.add('points');
  }
  return { aspects: [...aspects], traces: [...traces] };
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
