import { getPath } from '../../../figure/path.js';
import { defineRule } from '../shared/define.js';
import { reachOf } from '../shared/reach.js';
import type { Figure } from '../../../figure/types.js';
import type { RuleContext } from '../../types.js';
import type { Site } from '../../walk/site.js';
import { CARTESIAN_AXES, updatesOf } from '../shared/updates.js';
import { forEachSite } from '../../walk/walk.js';

export const autotick = defineRule({
  name: 'autotick',
  description:
    "Replaces an axis's `autotick`, which plotly.js 3 ignores, by `tickmode`. A button that sets only `autotick` makes the figure `changed`.",
  since: '3',
  retires: true,
  sign: { name: /^autotick$/ },
  example: {
    from: '2',
    figure: { data: [{ y: [1, 3, 2] }], layout: { yaxis: { autotick: false } } },
  },
  apply(figure, context) {
    const isSwitched = updatesOf(figure, CARTESIAN_AXES, ['tickmode']).length > 0;
    forEachSite(figure, (site) => {
      if (!site.is(...CARTESIAN_AXES) || !site.has('autotick')) return;
      const { medium, owner } = site.position;
      const path = site.pathOf('autotick');
      if (site.isArgument) return reportCall(site, figure, context);
      const beneath = medium === 'frame' ? getPath(figure.layout, [owner, 'tickmode']) : undefined;
      if (site.has('tickmode') || beneath !== undefined) {
        site.remove('autotick');
        return context.edited(path, 'removed: tickmode overruled it');
      }
      const mode = site.get('autotick') ? 'auto' : 'linear';
      site.rename('autotick', 'tickmode');
      site.set('tickmode', mode);
      context.edited(path, `replaced by tickmode: '${mode}'`);
      if (!site.isPlain || isSwitched) return;
      // `Plotly.validate` would now object to the settings of the other mode.
      for (const name of mode === 'auto' ? ['tick0', 'dtick'] : ['nticks']) {
        if (site.has(name))
          context.edited(site.pathOf(name), `removed: it has no effect in that mode`);
        site.remove(name);
      }
    });
  },
});

/** Only the first such call on an axis without a `tickmode` had an effect, which no other call has. */
function reportCall(site: Site, figure: Figure, context: RuleContext): void {
  const stated = (key: string): unknown => getPath(figure.layout, [site.position.owner, key]);
  const isAutomatic = stated('dtick') === undefined && stated('tickvals') === undefined;
  if (stated('tickmode') || site.has('tickmode') || Boolean(site.get('autotick')) === isAutomatic)
    return;
  context.differs({
    path: site.pathOf('autotick'),
    message: 'this no longer switches the ticks; set tickmode in its place',
    scope: { aspects: ['axes'], paths: ['ticks'], ...reachOf(site, figure) },
  });
}
