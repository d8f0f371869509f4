import { templatedTraces, traceSetting } from '../../../model/axis/settings.js';
import { defineRule } from '../shared/define.js';
import { tracesAt } from '../shared/reach.js';
import { forEachSite } from '../../walk/walk.js';

export const deltaFormat = defineRule({
  name: 'delta-format',
  description:
    "Sets `delta.valueformat: '.0%'` on an indicator with a relative delta. Its default format showed 25%, and since plotly.js 2.3 shows 24.666667%.",
  since: '2.3',
  sign: { name: /^relative$/, when: (isRelative) => isRelative === true },
  example: {
    from: '1',
    figure: {
      data: [
        { type: 'indicator', mode: 'delta', value: 374, delta: { reference: 300, relative: true } },
      ],
    },
  },
  apply(figure, context) {
    const traces = templatedTraces(figure);
    forEachSite(figure, (site) => {
      if (!site.is('trace', 'delta') || site.has('valueformat')) return;
      const relative = site.values('relative');
      const reached = tracesAt(site, figure).map((index) => traces[index]!);
      const isStated = reached.some((one) => traceSetting(one, 'delta.valueformat').some(Boolean));
      if (!relative.includes(true) || (isStated && !site.isReplacement)) return;
      site.set('valueformat', '.0%');
      context.edited(site.pathOf('valueformat'), "set to '.0%', which was the default");
    });
  },
});
