// Until plotly.js 3, traces of all types along an axis shared one list of offset groups.
import { isBox } from '../../../../model/axis/positions.js';
import { nameSetting, type TemplatedTrace } from '../../../../model/axis/settings.js';
import type { Figure } from '../../../../figure/types.js';
import { atLeast } from '../../../../figure/version.js';
import type { RuleContext, Scope } from '../../../types.js';
import { isGrouped, alignedGroupsOf } from '../../shared/grouping.js';
import { mayShow } from '../../shared/shown.js';

export const PLACES: Scope = { aspects: ['points', 'bins'], paths: ['marks', 'bars'] };
const HIDDEN =
  'without an offsetgroup beside traces that have one, this trace was not drawn; it now stands in the first group. Give it an offsetgroup';
const TOOK_ROOM =
  'this trace is not grouped, but its offsetgroup could take room from the grouped traces beside it; they may now be wider or stand elsewhere';

/** Where one of these was grouped, the `offsetgroup` of every trace was read, whatever its own mode. */
const READS_ALL = /^(waterfall|funnel)$/;
const BARS_AND_BOXES = /^(bar|histogram|funnel|waterfall|box|violin)$/;

export function declareSharedGroups(figure: Figure, context: RuleContext): void {
  const rows = alignedGroupsOf(figure).map((row) => row.filter(({ own }) => mayShow(own, figure)));
  const isSideBySide = (trace: TemplatedTrace): boolean =>
    isGrouped(figure, trace) && (trace.type !== 'scatter' || atLeast(context.from, '2.18'));
  const readsAll = rows.flat().some((trace) => READS_ALL.test(trace.type) && isSideBySide(trace));
  const isRead = (trace: TemplatedTrace): boolean =>
    isSideBySide(trace) ||
    trace.type === 'histogram' ||
    (readsAll && BARS_AND_BOXES.test(trace.type));
  for (const row of rows) {
    const named = row.filter((trace) => offsetgroupOf(trace) && isRead(trace));
    if (named.length === 0) continue;
    const places = { ...PLACES, traces: row.filter(isSideBySide).map(({ index }) => index) };
    for (const trace of row) {
      if (offsetgroupOf(trace) || !isSideBySide(trace)) continue;
      const scope = scopeOfHidden(trace, row) ?? places;
      context.differs({ path: `data[${trace.index}]`, message: HIDDEN, scope });
    }
    const intruder = named.find((trace) => !isSideBySide(trace));
    if (intruder && named.some(isSideBySide) && new Set(named.map(offsetgroupOf)).size > 1) {
      const path = `data[${intruder.index}].offsetgroup`;
      context.differs({ path, message: TOOK_ROOM, scope: places });
    }
  }
}

/** Undefined for bars, which also move their neighbours. */
function scopeOfHidden(trace: TemplatedTrace, row: TemplatedTrace[]): Scope | undefined {
  if (isBox(trace)) return { aspects: ['points', 'style', 'hover'], traces: [trace.index] };
  if (trace.type !== 'scatter') return undefined;
  const stack = nameSetting(trace, 'stackgroup');
  if (!stack) return { aspects: ['traces'], traces: [trace.index] };
  const stacked = row.filter((one) => nameSetting(one, 'stackgroup') === stack);
  return { aspects: ['traces', 'points'], traces: stacked.map(({ index }) => index) };
}

export function offsetgroupOf(trace: TemplatedTrace): string {
  return nameSetting(trace, 'offsetgroup');
}
