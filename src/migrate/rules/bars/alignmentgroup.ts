import { nameSetting, type TemplatedTrace } from '../../../model/axis/settings.js';
import { cached } from '../../../figure/collections.js';
import type { Figure } from '../../../figure/types.js';
import { groupingSwitches, layoutModeOf, type ModeName } from '../shared/bars.js';
import { defineRule } from '../shared/define.js';
import { isGrouped, alignedGroupsOf } from '../shared/grouping.js';

const BAR_MODES = new Map<string, ModeName>([
  ['bar', 'barmode'],
  ['histogram', 'barmode'],
  ['funnel', 'funnelmode'],
]);

export const alignmentgroup = defineRule({
  name: 'alignmentgroup',
  description:
    'Sets an `alignmentgroup` where grouped boxes, violins, waterfalls, markers or bars share an axis with stacked or overlaid bars or funnels. Since plotly.js 3 the grouped traces would otherwise lie on top of each other.',
  since: '3',
  sign: { name: /^type$/, when: (type) => BAR_MODES.has(type as string), notIn: 'template' },
  example: {
    from: '2',
    figure: {
      data: [
        { type: 'bar', x: ['a'], y: [9] },
        { type: 'box', x: ['a', 'a'], y: [1, 3] },
        { type: 'box', x: ['a', 'a'], y: [2, 6] },
      ],
      layout: { barmode: 'stack', boxmode: 'group' },
    },
  },
  needs: ({ data }) => new Set(data.map((trace) => familyOf(trace?.type))).size > 1,
  apply(figure, context) {
    const stacking = new Map<string, boolean>();
    const stacks = ({ type }: TemplatedTrace): boolean =>
      cached(stacking, type, () => mayStack(figure, type));
    for (const row of alignedGroupsOf(figure)) {
      const stacked = row.filter(stacks);
      const grouped = row.filter((trace) => !stacks(trace) && isGrouped(figure, trace));
      if (stacked.length === 0 || grouped.length === 0) continue;
      if (grouped.length === 1 && !grouped[0]!.own.offsetgroup) continue;
      // Histograms are left alone, since their `alignmentgroup` also decides who shares bins.
      const moved = grouped.some(({ type }) => type === 'histogram') ? stacked : grouped;
      for (const trace of moved) {
        const name =
          `${nameSetting(trace, 'alignmentgroup')} ${moved === stacked ? 'stacked' : 'grouped'}`.trim();
        trace.own.alignmentgroup = name;
        const purpose = 'to keep grouped traces side by side next to stacked ones';
        context.edited(`data[${trace.index}].alignmentgroup`, `set to '${name}', ${purpose}`);
      }
    }
  },
});

function familyOf(type: unknown): unknown {
  return BAR_MODES.get(type as string) ?? type;
}

function mayStack(figure: Figure, type: string): boolean {
  const name = BAR_MODES.get(type);
  if (!name) return false;
  return layoutModeOf(figure, name) !== 'group' || groupingSwitches(figure, name).length > 0;
}
