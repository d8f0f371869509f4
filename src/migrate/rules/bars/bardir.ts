import { isAttributes, type Attributes } from '../../../figure/types.js';
import { defineRule } from '../shared/define.js';
import { reachOf } from '../shared/reach.js';
import type { Site } from '../../walk/site.js';
import { forEachSite } from '../../walk/walk.js';

const PAIRED = ['?', '?0', 'd?', '?bins', 'nbins?', 'autobin?', '?src', 'error_?'];
const ERROR_STYLE = ['color', 'thickness', 'width'];

export const bardir = defineRule({
  name: 'bardir',
  description:
    "Replaces `bardir: 'h'` by `orientation: 'h'` with x and y exchanged, as plotly.js 3 would stand the bars upright.",
  since: '3',
  retires: true,
  sign: { name: /^bardir$/ },
  example: {
    from: '2',
    figure: { data: [{ type: 'bar', bardir: 'h', x: ['a', 'b'], y: [3, 5] }] },
  },
  apply(figure, context) {
    forEachSite(figure, (site) => {
      const { medium, via } = site.position;
      if (!site.is('trace') || !site.has('bardir') || medium === 'call' || via) return;
      const path = site.pathOf('bardir');
      if (site.get('bardir') !== 'h' || !site.isOf(/^(bar$|histogram)/)) {
        site.remove('bardir');
        return context.edited(path, 'removed: it had no effect');
      }
      if (medium === 'frame' && !(site.has('x') && site.has('y'))) {
        const message = 'this frame also turned data that it does not hold; give it both x and y';
        context.differs({
          path,
          message,
          scope: { aspects: ['points', 'bins', 'axes', 'traces'], ...reachOf(site, figure) },
        });
      }
      site.remove('orientation');
      site.rename('bardir', 'orientation');
      turn(site);
      context.edited(path, "replaced by orientation: 'h', with x and y exchanged");
    });
  },
});

function turn(site: Site): void {
  // The oldest horizontal histograms are turned at load as well, and had `xbins` for `ybins`.
  if (site.get('type') === 'histogramy' && site.has('xbins') && !site.has('ybins')) {
    site.rename('xbins', 'ybins');
  }
  site.set('orientation', 'h');
  for (const pair of PAIRED) {
    site.rename(pair.replace('?', 'x'), '?');
    site.rename(pair.replace('?', 'y'), pair.replace('?', 'x'));
    site.rename('?', pair.replace('?', 'y'));
  }
  const [errorX, errorY] = [site.get('error_x'), site.get('error_y')];
  if (isAttributes(errorX) && isAttributes(errorY)) turnErrorStyle(errorX, errorY);
  site.update('hoverinfo', (info) =>
    typeof info === 'string'
      ? info.replace(/\b[xy]\b/g, (flag) => (flag === 'x' ? 'y' : 'x'))
      : info,
  );
}

/** Only `error_x` can borrow the other's style, so a borrowed style stays on `error_y`. */
function turnErrorStyle(errorX: Attributes, errorY: Attributes): void {
  const borrows = errorY.copy_ystyle ?? !ERROR_STYLE.some((key) => errorY[key]);
  for (const key of ['copy_ystyle', ...(borrows ? ERROR_STYLE : [])]) {
    const pairs = [
      [errorX, errorY[key]],
      [errorY, errorX[key]],
    ] as const;
    for (const [bars, value] of pairs) {
      if (value === undefined) delete bars[key];
      else bars[key] = value;
    }
  }
}
