// Histograms that still have transforms: with `to: 2` or the runtime, or when the rule for transforms is skipped.
import { keyOf, isHistogramType } from '../../../../model/bins/chart.js';
import { binLegacy } from '../../../../model/bins/legacy/legacy.js';
import { hasControls } from '../../../../figure/controls.js';
import { deepEqual } from '../../../../figure/equal.js';
import { objectsIn, type Figure } from '../../../../figure/types.js';
import { atLeast, standInFor } from '../../../../figure/version.js';
import { expandTransforms } from '../../../../model/transforms/expand.js';
import type { RuleContext } from '../../../types.js';
import { Course } from './course.js';
import type { Trial } from './trial.js';
import { keepBarGap } from './layout-remedies.js';
import { wantedBins } from './wanted-bins.js';

export function transformedHistograms(figure: Figure): number[] {
  return objectsIn(figure.data)
    .filter(
      ([, trace]) =>
        isHistogramType(trace.type) &&
        objectsIn(trace.transforms).some(([, one]) => one.enabled !== false),
    )
    .map(([index]) => index);
}

/** Only the first drawing is modelled here. Whatever that leaves open is declared. */
export function keepTransformed(trial: Trial, figure: Figure, context: RuleContext): void {
  const doubt = doubtOf(trial, figure, context);
  if (!doubt) return;
  const advice = atLeast(context.to, '3')
    ? ''
    : '; migrate to 3 or 4, which turns its transforms into plain traces';
  context.differs({
    path: `data[${transformedHistograms(figure)[0]}]`,
    message: `its bars may differ: ${doubt}${advice}`,
    scope: {
      aspects: ['bins', 'traces', 'axes'],
      traces: objectsIn(figure.data).flatMap(([index, { type }]) =>
        isHistogramType(type) ? index : [],
      ),
    },
  });
}

function doubtOf(
  trial: Trial,
  figure: Figure,
  { from, to, options, keepWorkingOn }: RuleContext,
): string | undefined {
  if (atLeast(to, '3') && !options.runtime)
    return `it still has transforms, which plotly.js ${to} ignores`;
  if (!atLeast(from, '1.42')) {
    const isKept =
      options.bins !== 'auto' && pinExpanded(trial, figure, to) && !hasControls(figure);
    return isKept ? undefined : `plotly.js ${from} binned its transformed samples by other rules`;
  }
  if (keepWorkingOn && !atLeast(keepWorkingOn, '1.42'))
    return `plotly.js ${keepWorkingOn} bins by other rules`;
  const expanded = new Course(plain(figure), standInFor(from));
  const froze = objectsIn(figure.data).some(
    ([, trace]) => trace.autobinx === false || trace.autobiny === false,
  );
  if (
    trial.notes.size > 0 &&
    hasControls(figure) &&
    (froze || [...trial.notes.keys()].some((path) => !path.startsWith('data')))
  ) {
    return `autobinx took part in what its controls do`;
  }
  const differs = expanded.check(plain(trial.figure), to).length > 0;
  return differs ? `plotly.js ${from} binned traces with one value by other rules` : undefined;
}

/** Gives each histogram the bins that all its parts had in 1.41. False if that does not keep them. */
function pinExpanded(trial: Trial, figure: Figure, to: RuleContext['to']): boolean {
  const parts = expandTransforms(figure);
  const source = binLegacy(plain(figure));
  const course = new Course(plain(figure), source.chart.version);
  course.moments.length = course.states.length = 1;
  const pinned = trial.fork();
  for (const { dimension } of source.decisions) {
    const { input } = parts[dimension.histogram.trace.index]!;
    const [name, bins] = [`${dimension.letter}bins`, wantedBins(source, keyOf(dimension))];
    const trace = pinned.figure.data[input]!;
    if (!bins || deepEqual(trace[name], bins)) continue;
    trace[name] = bins;
    pinned.note(
      `data[${input}].${name}`,
      `set to keep the bars that plotly.js ${course.version} drew`,
    );
  }
  keepBarGap(pinned, course.check(plain(pinned.figure), to), course);
  if (course.check(plain(pinned.figure), to).length > 0) return false;
  Object.assign(trial.figure, pinned.figure);
  for (const [path, message] of pinned.notes) trial.note(path, message);
  return true;
}

function plain(figure: Figure): Figure {
  return { data: expandTransforms(figure).map(({ trace }) => trace), layout: figure.layout };
}
