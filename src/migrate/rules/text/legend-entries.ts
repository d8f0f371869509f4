import { defineRule } from '../shared/define.js';
import { forEachSite } from '../../walk/walk.js';

const WITHOUT_ENTRY =
  /^(heatmap|histogram2d|choropleth(mapbox)?|densitymapbox|surface|mesh3d|cone|streamtube|isosurface|volume)$/;

export const legendEntries = defineRule({
  name: 'legend-entries',
  description:
    'Removes `showlegend: true` from heatmaps, choropleths, surfaces and the like, which could not be in the legend until 1.52.',
  since: '1.52',
  sign: { name: /^showlegend$/, when: (shows) => shows === true, notIn: 'layout' },
  example: {
    from: '1.41',
    figure: { data: [{ type: 'heatmap', z: [[1, 2]], showlegend: true }] },
  },
  apply(figure, context) {
    forEachSite(figure, (site) => {
      const isOwn = site.is('trace') && !site.isArgument && site.isOf(WITHOUT_ENTRY);
      if (!isOwn || site.get('showlegend') !== true) return;
      context.edited(site.pathOf('showlegend'), 'removed: such a trace was never in the legend');
      site.remove('showlegend');
    });
  },
});
