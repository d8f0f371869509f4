import { layoutSetting, oneOf, templatedTraces, traceSetting } from '../../axis/settings.js';
import type { Figure } from '../../figure/types.js';
import { defineRule } from './define.js';
import type { Site } from './walk/site.js';
import { forEachSite } from './walk/walk.js';

const BARS = /^(bar|histogram)$/;
const MODES = ['group', 'stack', 'relative', 'overlay'];

export const offsetgroup = defineRule({
  name: 'offsetgroup',
  description:
    'Removes `offsetgroup` from stacked and overlaid bars. It had no effect on them until plotly.js 3, which sets the groups side by side.',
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
    const { sites, switches } = lookThrough(figure);
    const groups = new Set([
      ...templatedTraces(figure)
        .filter((trace) => BARS.test(trace.type))
        .map((trace) =>
          String(traceSetting(trace, 'offsetgroup').find((name) => name != null) ?? ''),
        ),
      ...sites.flatMap((site) => site.values('offsetgroup')).map((name) => String(name ?? '')),
    ]);
    if (groups.size < 2) return;

    const isGrouped = (mode: unknown): boolean => (oneOf([mode], MODES) ?? 'group') === 'group';
    const startsGrouped = isGrouped(oneOf(layoutSetting(figure, 'barmode'), MODES));
    for (const site of startsGrouped ? [] : sites) {
      context.edited(site.pathOf('offsetgroup'), 'removed: it had no effect in this barmode');
      site.remove('offsetgroup');
    }
    for (const site of switches.filter((one) => isGrouped(one.get('barmode')) !== startsGrouped)) {
      context.differs({
        path: site.pathOf('barmode'),
        message: `bars may stand elsewhere after this switch of barmode, as offsetgroup now counts in every mode; make it an update that also ${startsGrouped ? 'clears' : 'sets'} offsetgroup`,
        scope: { aspects: ['points', 'bins'], paths: ['.marks.', '.bars'] },
      });
    }
  },
});

/** Where bars are given an offset group, and where a button or frame sets `barmode`. */
function lookThrough(figure: Figure): { sites: Site[]; switches: Site[] } {
  const [sites, switches]: [Site[], Site[]] = [[], []];
  forEachSite(figure, (site) => {
    if (site.is('trace') && site.has('offsetgroup') && site.isOf(BARS)) sites.push(site);
    if (site.is('layout') && site.has('barmode') && site.position.medium !== 'figure')
      switches.push(site);
  });
  return { sites, switches };
}
