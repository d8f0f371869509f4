import { axisSetting } from '../../../model/axis/settings.js';
import type { Figure } from '../../../figure/types.js';
import { defineRule } from '../shared/define.js';
import { CARTESIAN_AXES } from '../shared/updates.js';
import type { Site } from '../../walk/site.js';
import { forEachSite } from '../../walk/walk.js';

export const overlayTicks = defineRule({
  name: 'overlay-ticks',
  description:
    "Sets `tickmode: 'auto'` on an overlaying axis, whose ticks plotly.js 4 would move onto the other axis's grid lines.",
  since: '4',
  sign: { name: /^overlaying$/, when: Boolean },
  example: {
    from: '3',
    figure: {
      data: [{ y: [1, 3, 2] }, { y: [70, 20, 45], yaxis: 'y2' }],
      layout: { yaxis2: { overlaying: 'y', side: 'right' } },
    },
  },
  apply(figure, context) {
    const axes: Site[] = [];
    forEachSite(figure, (site) => {
      if (site.is(...CARTESIAN_AXES)) axes.push(site);
    });
    for (const site of axes) {
      const setting = (key: string): unknown => settingAt(site, key, figure);
      const overlaying = site.get('overlaying');
      if (!overlaying || overlaying === 'free' || String(setting('type')).endsWith('category'))
        continue;
      if (setting('tickmode') || setting('dtick') || setting('tickvals')) continue;
      site.set('tickmode', 'auto');
      context.edited(
        site.pathOf('tickmode'),
        "set to 'auto', so that the ticks stay at round values",
      );
      // Ticks that a button or frame asks for relied on the mode being unset.
      for (const other of axes) {
        const isUpdate = other.position.medium !== 'figure' && !other.isReplacement;
        if (!isUpdate || other.position.owner !== site.position.owner || other.has('tickmode'))
          continue;
        // A call that sets `dtick` switches to it by itself.
        if (other.has('dtick') ? other.isArgument : !other.has('tickvals')) continue;
        other.set(
          'tickmode',
          other.get('tickvals') ? 'array' : other.get('dtick') ? 'linear' : 'auto',
        );
        context.edited(other.pathOf('tickmode'), 'set to the mode that was implied');
      }
    }
  },
});

function settingAt(site: Site, key: string, figure: Figure): unknown {
  const [own, template] = axisSetting(figure, site.position.owner.replace('axis', ''), key);
  return site.get(key) ?? (site.isReplacement ? undefined : own) ?? template;
}
