import type { Attributes } from '../../../figure/types.js';
import { atLeast } from '../../../figure/version.js';
import { defineRule } from '../shared/define.js';
import { forEachSite } from '../../walk/walk.js';

type Position = [quaternion: [number, number, number, number], center: number[], distance: number];

export const cameraposition = defineRule({
  name: 'cameraposition',
  description: "Replaces a scene's `cameraposition`, which plotly.js 3 ignores, by `camera`.",
  since: '3',
  retires: true,
  // Later releases drop the tilt that 1.41 took from it.
  alsoRuns: ({ from }) => !atLeast(from, '1.42'),
  sign: { name: /^cameraposition$/ },
  example: {
    from: '2',
    figure: {
      data: [{ type: 'scatter3d', x: [0, 1], y: [0, 1], z: [0, 1] }],
      layout: { scene: { cameraposition: [[0.5, 0.5, 0.5, -0.5], [0, 0, 0], 3] } },
    },
  },
  apply(figure, context) {
    forEachSite(figure, (site) => {
      if (!site.is('layout', /^scene\d*$/) || !site.has('cameraposition')) return;
      const [path, position] = [site.pathOf('cameraposition'), site.get('cameraposition')];
      if (!isPosition(position)) {
        site.remove('cameraposition');
        return context.edited(path, 'removed: it had no effect');
      }
      site.remove('camera');
      site.rename('cameraposition', 'camera');
      site.set('camera', cameraAt(position, !atLeast(context.from, '1.42')));
      context.edited(path, 'replaced by camera');
    });
  },
});

function isPosition(value: unknown): value is Position {
  if (!Array.isArray(value)) return false;
  const [quaternion, center, distance] = value as unknown[];
  const holds = (list: unknown, count: number): boolean =>
    Array.isArray(list) && list.length === count && list.every(Number.isFinite);
  return holds(quaternion, 4) && holds(center, 3) && Number.isFinite(distance);
}

/** The eye lies along the third row of the quaternion's rotation matrix, and the second is up. */
function cameraAt([[x, y, z, w], center, distance]: Position, tilts: boolean): Attributes {
  const back = [2 * (x * z - w * y), 2 * (y * z + w * x), 1 - 2 * x * x - 2 * y * y];
  const up = [2 * (x * y + w * z), 1 - 2 * x * x - 2 * z * z, 2 * (y * z - w * x)];
  const point = ([x, y, z]: number[]): Attributes => ({ x, y, z });
  return {
    eye: point(center.map((start, at) => start + distance * back[at]!)),
    center: point(center),
    up: point(tilts ? up : [0, 0, 1]),
  };
}
