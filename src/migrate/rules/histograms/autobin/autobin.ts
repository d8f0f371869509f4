import { isHistogramType } from '../../../../model/bins/chart.js';
import { atLeast, LATEST, standInFor } from '../../../../figure/version.js';
import type { Rule, RuleContext } from '../../../types.js';
import { binsMayDiffer, requiredOf } from './at-stake.js';
import { Course } from './course.js';
import { Trial } from './trial.js';
import { lookForBins, removeFlags } from './flags.js';
import { keepBarGap, keepCategoryOrder } from './layout-remedies.js';
import { saveMaxima } from './lost-maximum.js';
import { isMarked, marked } from './mark.js';
import { warnOfOverruled } from './overruled.js';
import { report } from './reasons.js';
import { keepBins } from './search.js';
import { warnOfKeptFlags } from './sorted-grids.js';
import { keepTransformed, transformedHistograms } from './transformed.js';
import { dropWrittenBack } from './written-back.js';

export const autobin: Rule = {
  name: 'autobin',
  description:
    'Removes `autobinx` and `autobiny`, and pins the bins of a histogram where the target release would choose others. The false flag of a 2D histogram stays, with a warning, on an axis that is ordered by value.',
  example: {
    from: '1.41',
    figure: {
      data: [
        { type: 'histogram', x: [1, 2, 2, 3], autobinx: true },
        { type: 'histogram', x: [1, 4, 9, 16] },
      ],
      layout: { barmode: 'stack' },
    },
  },
  sign: {
    name: /^(type|autobin[xy])$/,
    when: (value, name) => name !== 'type' || isHistogramType(value),
  },

  matches(figure, context) {
    const { flags, histograms } = lookForBins(figure);
    return flags || (histograms && binsMayDiffer(figure, context));
  },

  apply(figure, context) {
    const { flags, freezes, histograms } = lookForBins(figure);
    const isTransformed = transformedHistograms(figure).length > 0;
    // A true flag on a trace can simply go, unless the source is in doubt or new bins are asked for.
    const isAtStake =
      freezes ||
      context.fromAssumed ||
      context.options.bins === 'auto' ||
      binsMayDiffer(figure, context);
    let trial = new Trial(figure);
    if (histograms && isAtStake && !isTransformed) {
      const from = standInFor(context.from);
      const course = new Course(
        figure,
        isMarked(figure) && !atLeast(from, '2') ? LATEST['2'] : from,
      );
      trial = migrateBins(course, context);
      if (!atLeast(from, '1.42')) warnOfOverruled(course.of(trial.figure, context.to), context);
      if (flags && context.fromAssumed) warnOfOtherReading(course, context);
    } else {
      removeFlags(trial, context.from);
      if (isTransformed) keepTransformed(trial, figure, context);
    }
    Object.assign(figure, trial.figure);
    for (const [path, message] of trial.notes) context.edited(path, message);
    warnOfKeptFlags(figure, context);
  },
};

function migrateBins(course: Course, context: RuleContext): Trial {
  let trial = edit(course, context);
  if (trial.notes.size > 0) trial = settle(trial, course, context);
  for (const release of requiredOf(context))
    report(course.check(trial.figure, release), course, release, context);
  return trial;
}

/** A second migration reads the result as the source's or as 2's, and must find nothing to do. */
function settle(trial: Trial, course: Course, context: RuleContext): Trial {
  const isKept = ({ figure }: Trial): boolean =>
    requiredOf(context).every(
      (release) => course.withoutClicks(course.check(figure, release)).length === 0,
    );
  let settled = trial;
  for (const reader of new Set([course.version, LATEST['2']])) {
    const again = edit(course.of(settled.figure, reader), context);
    if (again.notes.size === 0) continue;
    if (isKept(again) || !isKept(settled))
      settled = new Trial(again.figure, new Map([...settled.notes, ...again.notes]));
    else if (!atLeast(reader, '1.42') && isKept(marked(settled))) settled = marked(settled);
  }
  return settled;
}

function edit(course: Course, context: RuleContext): Trial {
  const trial = new Trial(course.figure);
  const required = requiredOf(context);
  const isAuto = context.options.bins === 'auto';
  removeFlags(trial, course.version);
  if (isAuto) dropWrittenBack(trial, course.figure);
  const mismatches = required.flatMap((release) => course.check(trial.figure, release));
  if (mismatches.length === 0 && trial.notes.size === 0) return trial;
  const onControls = course.withoutClicks(mismatches);
  keepBarGap(trial, onControls, course);
  keepCategoryOrder(trial, onControls, course);
  return saveMaxima(isAuto ? trial : keepBins(trial, course, required), course, context.to);
}

function warnOfOtherReading(course: Course, context: RuleContext): void {
  const other = atLeast(course.version, '1.42') ? LATEST['1.41'] : LATEST['2'];
  const [mismatch] = course.withoutClicks(course.check(course.figure, other));
  if (!mismatch) return;
  const option = other === LATEST['2'] ? '2' : '1.41';
  context.warn(
    `data[${mismatch.trace}]`,
    `plotly.js ${other} draws other bars for this than ${course.version}, which was assumed; if readers saw those, migrate with --from ${option}`,
  );
}
