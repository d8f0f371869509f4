import { hasControls } from '../../../figure/controls.js';
import { objectsIn, type Attributes } from '../../../figure/types.js';
import { isNumeric, toNumber } from '../../../model/axis/numbers.js';
import { forEachSite } from '../../walk/walk.js';
import { defineRule } from '../shared/define.js';

/** Of an image's width. Far less than a pixel at any zoom. */
const WIDER_BY = 1e-15;
/** Beyond these a width has no last digits to alter, and nothing is drawn. */
const [NARROWEST, WIDEST] = [1e-300, 1e300];
const DOT = 'data:image/gif;base64,R0lGODlhAQABAIAAAAAAAP///ywAAAAAAQABAAACAUwAOw==';

export const stackedImages = defineRule({
  name: 'stacked-images',
  description:
    'Alters the last digits of the width of an image of the layout that has the place and size of an earlier one, such as a mask over a photograph. plotly.js 3 draws only the first of them.',
  since: '3',
  sign: { name: /^images$/, when: (images) => Array.isArray(images) && images.length > 1 },
  example: {
    from: '2',
    figure: {
      data: [{ y: [1, 3, 2] }],
      layout: {
        images: [
          { source: DOT, x: 0.5, y: 1, sizex: 0.2, sizey: 0.2, xanchor: 'right' },
          { source: DOT, x: 0.5, y: 1, sizex: 0.2, sizey: 0.2, xanchor: 'left' },
        ],
      },
    },
  },
  apply(figure, context) {
    forEachSite(figure, (site) => {
      if (!site.is('layout')) return;
      const taken = new Set<string>();
      for (const [at, image] of objectsIn(site.get('images'))) {
        const width = toNumber(image.sizex);
        const mayShow = image.source && (image.visible !== false || hasControls(figure));
        if (!mayShow || !(Math.abs(width) > NARROWEST && Math.abs(width) < WIDEST)) continue;
        let steps = 0;
        while (taken.has(placeOf(image))) image.sizex = width * (1 + WIDER_BY * ++steps);
        taken.add(placeOf(image));
        const path = `${site.pathOf('images')}[${at}].sizex`;
        if (steps > 0)
          context.edited(path, 'altered in its last digits, so that the image is drawn');
      }
    });
  },
});

function placeOf({ layer, xref, yref, x, y, sizex, sizey }: Attributes): string {
  const numbers = [x, y, sizex, sizey].map((one) => (isNumeric(one) ? toNumber(one) : (one ?? 0)));
  return JSON.stringify([layer === 'below', xref ?? 'paper', yref ?? 'paper', numbers]);
}
