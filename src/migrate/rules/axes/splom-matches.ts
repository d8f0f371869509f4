import { templatedTraces, traceSetting } from '../../../model/axis/settings.js';
import { getPath, setPath } from '../../../figure/path.js';
import { defineRule } from '../shared/define.js';
import { forEachSite } from '../../walk/walk.js';

const PATH = 'axis.matches';

export const splomMatches = defineRule({
  name: 'splom-matches',
  description:
    'Sets `axis.matches: false` on the dimensions of a `splom`, whose x and y axes plotly.js 4 would give one range.',
  since: '4',
  sign: { name: /^type$/, when: (type) => type === 'splom', notIn: 'template' },
  example: {
    from: '3',
    figure: { data: [{ type: 'splom', dimensions: [{ values: [1, 2] }, { values: [5, 9] }] }] },
  },
  apply(figure, context) {
    const settled = templatedTraces(figure)
      .filter((trace) => traceSetting(trace, `dimensiondefaults.${PATH}`)[1] != null)
      .map((trace) => trace.own);
    forEachSite(figure, (site) => {
      const { via, traces } = site.position;
      const isDimension =
        site.is('trace', 'dimensions') && site.isOf(/^splom$/) && !site.prefix && !via;
      if (!isDimension || getPath(site.holder, PATH) != null || site.position.medium === 'frame')
        return;
      if (traces.every((trace) => settled.includes(trace))) return;
      setPath(site.holder, PATH, false);
      context.edited(`${site.path}.${PATH}`, 'set to false, so that each axis keeps its own range');
    });
  },
});
