import { axesOf } from '../../../model/axis/axes.js';
import {
  subplotOf,
  subplotSetting,
  traceColumn,
  visibilityOf,
} from '../../../model/axis/settings.js';
import { defineCorrections } from '../shared/corrections.js';

export const emptyRadar = defineCorrections(
  {
    name: 'empty-radar',
    description:
      "Reports a polar plot with `gridshape: 'linear'` whose traces are all empty or hidden in the legend. Since plotly.js 1.48 it throws for want of categories, so the figure is `changed`.",
    sign: { name: /^gridshape$/, when: (shape) => shape === 'linear' },
    example: {
      from: '1.41',
      figure: {
        data: [
          { type: 'scatterpolar', r: [1, 2, 3], theta: ['a', 'b', 'c'], visible: 'legendonly' },
        ],
        layout: { polar: { gridshape: 'linear' } },
      },
    },
  },
  [
    {
      since: '1.48',
      types: /polar/,
      attribute: 'visible',
      affects(trace, axes) {
        const [, angular] = axesOf(trace);
        const shape = subplotSetting(axes.figure, subplotOf(trace, 'polar'), 'gridshape');
        if (!angular || shape !== 'linear' || axes.typeOf(angular) !== 'category') return false;
        const shown = axes.ownTraces(angular).filter((one) => visibilityOf(one) === true);
        return (
          axes.firstCategories(angular).names.length === 0 &&
          !shown.some((one) => traceColumn(one, 'theta', axes.release)?.length)
        );
      },
      message:
        'a grid of straight lines without categories was blank; the plot now throws. List the categories in angularaxis.categoryarray',
      aspects: ['error'],
    },
  ],
);
