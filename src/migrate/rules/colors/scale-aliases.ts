import { forEachSite } from '../../walk/walk.js';
import { defineRule } from '../shared/define.js';

const NAMES = { scl: 'colorscale', reversescl: 'reversescale' };

export const scaleAliases = defineRule({
  name: 'scale-aliases',
  description:
    'Where a trace has both `scl` and `colorscale`, or `reversescl` and `reversescale`, keeps the value of the old name, which won until plotly.js 1.44.',
  since: '1.44',
  sign: { name: /^(reverse)?scl$/ },
  example: {
    from: '1.41',
    figure: { data: [{ type: 'heatmap', z: [[1, 2]], scl: 'Greens', colorscale: 'Hot' }] },
  },
  apply(figure, context) {
    forEachSite(figure, (site) => {
      if (!site.is('trace') || !site.isPlain) return;
      for (const [alias, name] of Object.entries(NAMES)) {
        if (!site.has(alias) || !site.has(name)) continue;
        context.edited(site.pathOf(name), `takes the value of ${alias}, which was the one drawn`);
        site.remove(name);
        site.rename(alias, name);
      }
    });
  },
});
