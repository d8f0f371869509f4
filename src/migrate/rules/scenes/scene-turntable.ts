import { layoutSetting, subplotSetting } from '../../../model/axis/settings.js';
import { getOwn } from '../../../figure/path.js';
import { defineRule } from '../shared/define.js';
import { forEachSite } from '../../walk/walk.js';

export const sceneTurntable = defineRule({
  name: 'scene-turntable',
  description:
    "Sets `dragmode: 'turntable'` on a scene whose camera leans. 1.41 kept the z axis upright all the same; later releases tilt the scene.",
  since: '1.42',
  sign: { name: /^camera$/ },
  example: {
    from: '1.41',
    figure: {
      data: [{ type: 'scatter3d', x: [0, 1], y: [0, 1], z: [0, 1] }],
      layout: { scene: { camera: { up: { x: 0, y: 1, z: 0 } } } },
    },
  },
  apply(figure, context) {
    if (layoutSetting(figure, 'dragmode').some(Boolean)) return;
    forEachSite(figure, (site) => {
      if (!site.is('layout', /^scene\d*$/) || site.has('dragmode')) return;
      const isSetBeneath = subplotSetting(figure, site.position.owner, 'dragmode') !== undefined;
      if (!leans(getOwn(site.get('camera'), 'up')) || (isSetBeneath && !site.isReplacement)) return;
      site.set('dragmode', 'turntable');
      context.edited(site.pathOf('dragmode'), "set to 'turntable', which keeps the z axis upright");
    });
  },
});

/** Whether later releases take this `up` as a wish to orbit freely. */
function leans(up: unknown): boolean {
  const [x, y, z] = ['x', 'y', 'z'].map((key) => Number(getOwn(up, key))) as [
    number,
    number,
    number,
  ];
  return z === 0 || (Boolean(x && y && z) && z <= 0.999 * Math.hypot(x, y, z));
}
