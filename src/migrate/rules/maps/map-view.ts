import { subplotSetting } from '../../../model/axis/settings.js';
import { getPath } from '../../../figure/path.js';
import { defineRule } from '../shared/define.js';
import { setInLayout, subplotsWith } from '../shared/subplots.js';
import { forEachSite } from '../../walk/walk.js';

const POINT_TYPES = /^(scatter|density)map$/;
const VIEW = ['center.lon', 'center.lat', 'zoom'];
const MESSAGE = 'set to false, so that the map does not zoom in on its points';

export const mapView = defineRule({
  name: 'map-view',
  description:
    'Sets `fitbounds: false` on a `map` subplot with no centre or zoom, which plotly.js 4 would fit to its points.',
  since: '4',
  sign: {
    name: /^type$/,
    when: (type) => type === 'scattermap' || type === 'densitymap',
    notIn: 'template',
  },
  example: {
    from: '3',
    figure: { data: [{ type: 'scattermap', lon: [2.35, 4.9], lat: [48.86, 52.37] }] },
  },
  apply(figure, context) {
    const hasView = (map: unknown): boolean =>
      VIEW.some((path) => getPath(map, path) !== undefined);
    const ids = subplotsWith(figure, POINT_TYPES, 'map');
    for (const id of ids) {
      if (hasView(figure.layout?.[id]) || subplotSetting(figure, id, 'fitbounds') !== undefined)
        continue;
      setInLayout(figure, `${id}.fitbounds`, false);
      context.edited(`layout.${id}.fitbounds`, MESSAGE);
    }
    forEachSite(figure, (site) => {
      const replacesMap = site.isReplacement && ids.some((id) => site.is('layout', id));
      if (!replacesMap || hasView(site.holder) || site.has('fitbounds')) return;
      site.set('fitbounds', false);
      context.edited(site.pathOf('fitbounds'), MESSAGE);
    });
  },
});
