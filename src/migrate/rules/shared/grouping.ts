import { cartesianAxisOf } from '../../../model/axis/axes.js';
import { FigureAxes } from '../../../model/axis/figure-axes.js';
import { layoutSetting, nameSetting, type TemplatedTrace } from '../../../model/axis/settings.js';
import { groupBy } from '../../../figure/collections.js';
import type { Figure } from '../../../figure/types.js';
import { LATEST } from '../../../figure/version.js';
import { layoutModeOf, positionLetterOf } from './bars.js';

/** Whether the layout sets traces of this type side by side. */
export function isGrouped(figure: Figure, { type }: TemplatedTrace): boolean {
  if (type === 'bar' || type === 'histogram') return layoutModeOf(figure, 'barmode') === 'group';
  if (type === 'funnel' || type === 'waterfall')
    return layoutModeOf(figure, `${type}mode`) === 'group';
  const mode = layoutSetting(figure, `${type}mode`).find(Boolean);
  return /^(box|violin|scatter)$/.test(type) && mode === 'group';
}

/** The traces that share out the room at each position: along one axis, in one alignment group. */
export function alignedGroupsOf(figure: Figure): TemplatedTrace[][] {
  const axes = new FigureAxes(figure, LATEST['4']);
  const rows = groupBy(axes.traces, (trace) => {
    const leader = axes.leaderOf(cartesianAxisOf(trace, positionLetterOf(trace)));
    return `${leader.id} ${nameSetting(trace, 'alignmentgroup')}`;
  });
  return [...rows.values()];
}
