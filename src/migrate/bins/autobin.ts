import { layoutSetting } from '../../axis/settings.js';
import type { Figure } from '../../figure/types.js';
import { atLeast, LATEST, standInFor, type Version } from '../../figure/version.js';
import type { Rule, RuleContext } from '../types.js';
import { Course } from './course.js';
import { Draft } from './draft.js';
import { hasControls, lookForBins, removeFlags } from './flags.js';
import { keepBarGap, keepCategoryOrder } from './layout-remedies.js';
import { reportLegendOrder } from './legend-order.js';
import { saveMaxima } from './lost-maximum.js';
import { isLegendClick } from './moments.js';
import { report } from './reasons.js';
import { keepBins } from './search.js';
import { keepTransformed, transformedHistograms } from './transformed.js';
import { dropWrittenBack } from './written-back.js';

export const autobin: Rule = {
  name: 'autobin',
  description:
    'Removes `autobinx` and `autobiny`, and pins the bins of a histogram where the target release would choose others.',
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

  matches(figure, context) {
    const { flags, histograms } = lookForBins(figure);
    return flags || (histograms && binsMayDiffer(figure, context));
  },

  apply(figure, context) {
    const { flags, histograms } = lookForBins(figure);
    let draft = new Draft(figure);
    if (histograms && transformedHistograms(figure).length === 0) {
      const course = new Course(figure, standInFor(context.from));
      draft = migrateBins(course, context);
      reportLegendOrder(course, context);
      if (flags && context.fromAssumed) warnOfOtherReading(course, context);
    } else {
      removeFlags(draft, context.from);
      if (histograms) keepTransformed(draft, figure, context);
    }
    Object.assign(figure, draft.figure);
    for (const [path, message] of draft.notes) context.edited(path, message);
  },
};

/** From 2 on, releases differ only over overlaid traces with one value. */
function binsMayDiffer(figure: Figure, context: RuleContext): boolean {
  const releases = new Set([standInFor(context.from), ...requiredOf(context)]);
  if (releases.size === 1) return false;
  if ([...releases].some((release) => !atLeast(release, '2'))) return true;
  return (
    hasControls(figure) ||
    layoutSetting(figure, 'barmode').includes('overlay') ||
    transformedHistograms(figure).length > 0
  );
}

/** The releases that must draw the result as the source drew the original. */
function requiredOf({ to, keepWorkingOn }: RuleContext): Version[] {
  return [...new Set([to, standInFor(keepWorkingOn ?? to)])];
}

function migrateBins(course: Course, context: RuleContext): Draft {
  const required = requiredOf(context);
  let draft = edit(new Draft(course.figure), course, context);
  const failuresOf = ({ figure }: Draft): ReturnType<Course['check']>[] =>
    required.map((release) => course.check(figure, release));
  let failures = failuresOf(draft);
  // What could not be kept may invite other edits once it is read again. They are made now.
  if (
    draft.notes.size > 0 &&
    failures.flat().some(({ moment }) => !isLegendClick(course.moments[moment]!))
  ) {
    for (const reader of [course.version, LATEST['2'], course.version]) {
      draft = edit(draft.fork(), new Course(draft.figure, reader), context);
    }
    failures = failuresOf(draft);
  }
  required.forEach((release, at) => report(failures[at]!, course, release, context));
  return draft;
}

function edit(draft: Draft, course: Course, context: RuleContext): Draft {
  const required = requiredOf(context);
  const isAuto = context.options.bins === 'auto';
  removeFlags(draft, course.version);
  if (isAuto) dropWrittenBack(draft, course.figure);
  const mismatches = required.flatMap((release) => course.check(draft.figure, release));
  if (mismatches.length === 0 && draft.notes.size === 0) return draft;
  const onControls = mismatches.filter(({ moment }) => !isLegendClick(course.moments[moment]!));
  keepBarGap(draft, onControls, course);
  keepCategoryOrder(draft, onControls, course);
  return saveMaxima(isAuto ? draft : keepBins(draft, course, required), course, context.to);
}

function warnOfOtherReading(course: Course, context: RuleContext): void {
  const other = atLeast(course.version, '1.42') ? LATEST['1.41'] : LATEST['2'];
  const mismatch = course
    .check(course.figure, other)
    .find(({ moment }) => !isLegendClick(course.moments[moment]!));
  if (!mismatch) return;
  const option = other === LATEST['2'] ? '2' : '1.41';
  context.warn(
    `data[${mismatch.trace}]`,
    `plotly.js ${other} draws other bars for this than ${course.version}, which was assumed; if readers saw those, migrate with --from ${option}`,
  );
}
