import { isNumeric } from '../../../model/axis/numbers.js';
import { forEachSite } from '../../walk/walk.js';
import { defineRule } from '../shared/define.js';

const SVG_SCATTERS = /^scatter(polar|ternary|carpet|geo)?$/;

const hasGap = (list: unknown): list is unknown[] => Array.isArray(list) && !list.every(isNumeric);

export const opacityGaps = defineRule({
  name: 'opacity-gaps',
  description:
    "Puts 1 in the gaps of a scatter's `marker.opacity` list. Such a point was opaque until plotly.js 1.49, which hides it.",
  since: '1.49',
  sign: { name: /^opacity$/, when: Array.isArray },
  example: {
    from: '1.41',
    figure: { data: [{ mode: 'markers', y: [1, 3, 2], marker: { opacity: [0.3, null, 0.6] } }] },
  },
  apply(figure, context) {
    forEachSite(figure, (site) => {
      if (!site.is('trace', 'marker') || !site.isOf(SVG_SCATTERS)) return;
      const wasEdited = site.update('opacity', (list) =>
        hasGap(list) ? list.map((one) => (isNumeric(one) ? one : 1)) : list,
      );
      if (wasEdited)
        context.edited(site.pathOf('opacity'), 'gaps set to 1, so that their points still show');
    });
  },
});
