import { formatColor, parseLenientColor } from '../../../figure/color.js';
import { getPath } from '../../../figure/path.js';
import { colorwayOf } from '../../../model/transforms/flatten/colors.js';
import { defineRule } from '../shared/define.js';
import { forEachSite } from '../../walk/walk.js';

/** Error bars with an opacity took their colour from the default colourway, whatever the figure's. */
const TRACE_COLORS = colorwayOf({ data: [] });

export const errorBarOpacity = defineRule({
  name: 'error-bar-opacity',
  description:
    'Moves `error_y.opacity`, which plotly.js 3 ignores, into the colour of the error bars.',
  since: '3',
  retires: true,
  sign: { name: /^error_[xyz]$/, when: (bars) => getPath(bars, 'opacity') !== undefined },
  example: {
    from: '2',
    figure: { data: [{ y: [1, 3, 2], error_y: { value: 20, color: 'red', opacity: 0.3 } }] },
  },
  apply(figure, context) {
    forEachSite(figure, (site) => {
      const { medium, via, traces, owner } = site.position;
      if (!site.is('trace', /^error_[xyz]$/) || !site.has('opacity') || medium === 'call' || via)
        return;
      const [path, opacity] = [site.pathOf('opacity'), Number(site.get('opacity'))];
      site.remove('opacity');
      if (owner !== 'error_y' || !traces[0])
        return context.edited(path, 'removed: it had no effect');

      const turn = figure.data.indexOf(traces[0]) % TRACE_COLORS.length;
      const fallback = site.isOf(/^(bar|histogram)$/) ? '#444' : TRACE_COLORS[turn];
      const color = site.get('color') || getPath(traces[0], 'error_y.color') || fallback;
      const [red, green, blue, alpha] = parseLenientColor(String(color)) ?? [0, 0, 0, 1];
      if (opacity >= 0)
        site.set('color', formatColor([red, green, blue, Math.min(alpha * opacity, 1)]));
      context.edited(path, 'moved into error_y.color');
    });
  },
});
