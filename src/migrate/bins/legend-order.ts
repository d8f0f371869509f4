import { layoutSetting, visibilityOf } from '../../axis/settings.js';
import { barTracesOf } from '../../bins/bar-traces.js';
import { getOwn } from '../../figure/path.js';
import { atLeast } from '../../figure/version.js';
import type { RuleContext } from '../types.js';
import type { Course } from './course.js';

/** The legend of a stack runs from top to bottom. 1.41 forgot that while no trace of it was shown. */
export function reportLegendOrder(course: Course, context: RuleContext): void {
  if (atLeast(course.version, '1.42')) return;
  const isUpsideDown = course.controlled().some(({ binning: { chart } }) => {
    const listed = barTracesOf(chart).filter(({ visible }) => visible !== false);
    const isStated = layoutSetting(chart.figure, 'legend').some((one) => getOwn(one, 'traceorder'));
    return (
      chart.barmode === 'stack' &&
      !isStated &&
      listed.length > 0 &&
      chart.traces.filter((trace) => visibilityOf(trace) !== false).length > 1 &&
      listed.every(({ visible }) => visible !== true)
    );
  });
  if (!isUpsideDown) return;
  context.differs({
    path: 'layout.barmode',
    message: `while every trace of the stack is switched off, plotly.js ${course.version} listed them in the legend in the opposite order`,
    scope: { aspects: ['legend'] },
  });
}
