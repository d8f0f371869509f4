import {
  axisIdOf,
  templatedTraces,
  nameSetting,
  type TemplatedTrace,
} from '../../axis/settings.js';
import type { RuleContext, Scope } from '../types.js';
import { groupingSwitches, modeOf, positionLetterOf, type ModeName } from './bars.js';
import { defineRule } from './define.js';
import type { Site } from './walk/site.js';
import { forEachSite } from './walk/walk.js';

const FAMILIES: [ModeName, types: RegExp][] = [
  ['barmode', /^(bar|histogram)$/],
  ['funnelmode', /^funnel$/],
  ['waterfallmode', /^waterfall$/],
];
const SCOPE: Scope = { aspects: ['points', 'bins'], paths: ['.marks.', '.bars'] };
const HIDDEN =
  'without an offsetgroup beside traces that have one, these bars were not drawn; they now stand in the first group. Give them an offsetgroup';

export const offsetgroup = defineRule({
  name: 'offsetgroup',
  description:
    'Removes `offsetgroup` from stacked and overlaid bars and funnels. It had no effect on them until plotly.js 3, which sets the groups side by side.',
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
    for (const [name, types] of FAMILIES) {
      const sites: Site[] = [];
      forEachSite(figure, (site) => {
        if (site.is('trace') && site.has('offsetgroup') && site.isOf(types)) sites.push(site);
      });
      const traces = templatedTraces(figure).filter((trace) => types.test(trace.type));
      const own = traces.map((trace) => nameSetting(trace, 'offsetgroup'));
      const groups = new Set(
        [...own, ...sites.flatMap((site) => site.values('offsetgroup'))].map((group) =>
          String(group ?? ''),
        ),
      );
      if (groups.size < 2) continue;

      const startsGrouped = modeOf(figure, name) === 'group';
      if (!startsGrouped) remove(sites, name, context);
      else declareHidden(traces, context);
      for (const site of name === 'waterfallmode' ? [] : groupingSwitches(figure, name)) {
        const message = `bars may stand elsewhere after this switch, as offsetgroup now counts in every mode; make it an update that also ${startsGrouped ? 'clears' : 'sets'} offsetgroup`;
        context.differs({ path: site.pathOf(name), message, scope: SCOPE });
      }
    }
  },
});

function remove(sites: Site[], name: ModeName, context: RuleContext): void {
  // Waterfalls still ignore it outside their mode `group`.
  for (const site of name === 'waterfallmode' ? [] : sites) {
    context.edited(site.pathOf('offsetgroup'), `removed: it had no effect in this ${name}`);
    site.remove('offsetgroup');
  }
}

function declareHidden(traces: TemplatedTrace[], context: RuleContext): void {
  const rowOf = (trace: TemplatedTrace): string =>
    `${axisIdOf(trace, positionLetterOf(trace))} ${nameSetting(trace, 'alignmentgroup')}`;
  const grouped = new Set(traces.filter((trace) => nameSetting(trace, 'offsetgroup')).map(rowOf));
  for (const trace of traces) {
    if (nameSetting(trace, 'offsetgroup') || !grouped.has(rowOf(trace))) continue;
    context.differs({ path: `data[${trace.index}]`, message: HIDDEN, scope: SCOPE });
  }
}
