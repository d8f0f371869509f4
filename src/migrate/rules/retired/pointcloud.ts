import { getOwn } from '../../../figure/path.js';
import { isAttributes, type Attributes } from '../../../figure/types.js';
import { defineRule } from '../shared/define.js';
import { retype } from '../shared/retype.js';

export const pointcloud = defineRule({
  name: 'pointcloud',
  description:
    'Turns `pointcloud` traces, which plotly.js 3 removed, into `scattergl` markers. Their size no longer follows the zoom, so the figure is `changed`.',
  since: '3',
  retires: true,
  sign: { name: /^type$/, when: (type) => type === 'pointcloud', notIn: 'template' },
  example: {
    from: '2',
    figure: {
      data: [{ type: 'pointcloud', x: [1, 2], y: [3, 4], marker: { sizemin: 2, sizemax: 8 } }],
    },
  },
  apply(figure, context) {
    retype(figure, ['pointcloud', 'scattergl'], context, (site) => {
      const pairs = site.get('xy');
      // Only a Float32Array was read, which no JSON file holds.
      if (pairs instanceof Float32Array) {
        site.set(
          'x',
          pairs.filter((_, at) => at % 2 === 0),
        );
        site.set(
          'y',
          pairs.filter((_, at) => at % 2 === 1),
        );
      }
      for (const name of ['xy', 'indices', 'xbounds', 'ybounds']) site.remove(name);
      if (!site.isPlain) return;
      site.set('mode', 'markers');
      site.set('marker', markerFor(site.get('marker')));
      context.differs({
        path: site.path,
        message:
          'the markers of a pointcloud grew with the zoom, and those of scattergl have one size; set marker.size to taste',
        scope: {
          aspects: ['style'],
          traces: [figure.data.indexOf(site.holder)],
          paths: ['mode', 'marker.size', 'marker.symbol', 'marker.line'],
        },
      });
    });
  },
});

function markerFor(marker: unknown): Attributes {
  const {
    sizemin = 0.5,
    sizemax = 20,
    border,
    color,
    opacity,
  } = isAttributes(marker) ? marker : {};
  // A size between the two ends, nearer the small one, as it was for a cloud of many points.
  const size = Math.max(1, Math.round(Math.sqrt(Number(sizemin) * Number(sizemax)))) || 3;
  const borderColor = getOwn(border, 'color');
  const hasBorder = Boolean(getOwn(border, 'arearatio')) && borderColor !== undefined;
  return {
    ...(color !== undefined && { color }),
    ...(opacity !== undefined && { opacity }),
    size,
    ...(hasBorder && { line: { color: borderColor, width: 1 } }),
  };
}
