import {
  axisIdOf,
  axisSetting,
  cleanAxisId,
  layoutSetting,
  nameSetting,
  templatedTraces,
  type Letter,
  type TemplatedTrace,
} from '../../../model/axis/settings.js';
import { groupBy } from '../../../figure/collections.js';
import type { Figure } from '../../../figure/types.js';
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
  const rows = groupBy(templatedTraces(figure), (trace) => {
    const letter = positionLetterOf(trace);
    return `${matchedAxis(figure, axisIdOf(trace, letter), letter)} ${nameSetting(trace, 'alignmentgroup')}`;
  });
  return [...rows.values()];
}

function matchedAxis(figure: Figure, id: string, letter: Letter, seen = new Set<string>()): string {
  const next = cleanAxisId(axisSetting(figure, id, 'matches').find(Boolean), letter);
  return next && !seen.has(next) ? matchedAxis(figure, next, letter, seen.add(id)) : id;
}
