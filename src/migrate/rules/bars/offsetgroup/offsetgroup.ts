import { templatedTraces } from '../../../../model/axis/settings.js';
import type { RuleContext } from '../../../types.js';
import { groupingSwitches, layoutModeOf, type ModeName } from '../../shared/bars.js';
import { defineRule } from '../../shared/define.js';
import { reachOf, tracesOfType } from '../../shared/reach.js';
import { isGrouped } from '../../shared/grouping.js';
import { declareSharedGroups, offsetgroupOf, PLACES } from './offsetgroup-faults.js';
import type { Site } from '../../../walk/site.js';
import { forEachSite } from '../../../walk/walk.js';

/** Waterfalls still ignore it outside their mode `group`. */
const FAMILIES: [ModeName, types: RegExp][] = [
  ['barmode', /^(bar|histogram)$/],
  ['funnelmode', /^funnel$/],
];
const STACKABLE = /^(bar|histogram|funnel)$/;

export const offsetgroup = defineRule({
  name: 'offsetgroup',
  description:
    'Removes `offsetgroup` from stacked and overlaid bars and funnels. It had no effect on them until plotly.js 3, which sets the groups side by side. A figure is `changed` if an `offsetgroup` hid a trace beside it, or took room from traces of another type.',
  since: '3',
  sign: { name: /^offsetgroup$/ },
  example: {
    from: '2',
    figure: {
      data: [
        { type: 'bar', y: [3, 5], offsetgroup: 'north' },
        { type: 'bar', y: [2, 1], offsetgroup: 'south' },
      ],
      layout: { barmode: 'relative' },
    },
  },
  apply(figure, context) {
    declareSharedGroups(figure, context);
    const all = templatedTraces(figure);
    // Since 3, stacked or overlaid bars and funnels also make room for each other's groups.
    const stacks = all.filter((trace) => STACKABLE.test(trace.type) && !isGrouped(figure, trace));
    const stackedGroups = stacks.map(offsetgroupOf);
    for (const [name, types] of FAMILIES) {
      const startsGrouped = layoutModeOf(figure, name) === 'group';
      const sites: Site[] = [];
      forEachSite(figure, (site) => {
        if (site.is('trace') && site.has('offsetgroup') && site.isOf(types)) sites.push(site);
      });
      const own = startsGrouped
        ? all.filter(({ type }) => types.test(type)).map(offsetgroupOf)
        : stackedGroups;
      const groups = new Set(
        [...own, ...sites.flatMap((site) => site.values('offsetgroup'))].map((group) =>
          String(group ?? ''),
        ),
      );
      if (groups.size < 2) continue;

      if (!startsGrouped) remove(sites, name, context);
      for (const site of groupingSwitches(figure, name)) {
        const message = `bars may stand elsewhere after this switch, as offsetgroup now counts in every mode; make it an update that also ${startsGrouped ? 'clears' : 'sets'} offsetgroup`;
        const scope = { ...PLACES, ...reachOf(site, figure), traces: tracesOfType(figure, types) };
        context.differs({ path: site.pathOf(name), message, scope });
      }
    }
  },
});

function remove(sites: Site[], name: ModeName, context: RuleContext): void {
  for (const site of sites) {
    context.edited(site.pathOf('offsetgroup'), `removed: it had no effect in this ${name}`);
    site.remove('offsetgroup');
  }
}
