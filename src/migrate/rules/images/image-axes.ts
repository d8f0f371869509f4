import { forEachSite } from '../../walk/walk.js';
import { defineRule } from '../shared/define.js';

export const imageAxes = defineRule({
  name: 'image-axes',
  description:
    "Sets an image's `xref: 'x1'` or `yref: 'y1'` to `'paper'`, as it was read until plotly.js 1.57. It would now place the image on the axis.",
  since: '1.57',
  sign: { name: /^[xy]ref$/, when: (axis) => axis === 'x1' || axis === 'y1' },
  example: {
    from: '1.41',
    figure: {
      data: [{ y: [10, 30, 20] }],
      layout: { images: [{ source: 'logo.png', yref: 'y1', y: 1, sizex: 0.2, sizey: 0.2 }] },
    },
  },
  apply(figure, context) {
    forEachSite(figure, (site) => {
      for (const letter of site.is('layout', 'images') ? 'xy' : '') {
        const name = `${letter}ref`;
        if (site.update(name, (axis) => (axis === `${letter}1` ? 'paper' : axis)))
          context.edited(site.pathOf(name), `set to 'paper': '${letter}1' named no axis`);
      }
    });
  },
});
