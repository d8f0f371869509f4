import { templatedTraces } from '../../../model/axis/settings.js';
import { defineRule } from '../shared/define.js';
import { hasHoverLabels } from '../shared/shown.js';

const isGrid = (type: unknown): boolean => type === 'histogram2d' || type === 'histogram2dcontour';

export const histogram2dHover = defineRule({
  name: 'histogram2d-hover',
  description:
    "Warns that the hover labels of a 2D histogram can give other coordinates. Until plotly.js 1.48 they could show a range for a bin's only value, one value for a range, or NaN.",
  since: '1.48',
  sign: { name: /^type$/, when: isGrid, notIn: 'template' },
  example: {
    from: '1.41',
    figure: {
      data: [
        {
          type: 'histogram2d',
          x: [3, 3, 3],
          y: [-7, 1, 12],
          xbins: { start: 0, end: 20, size: 10 },
          ybins: { start: -10, end: 20, size: 10 },
        },
      ],
    },
  },
  apply(figure, context) {
    const traces = templatedTraces(figure)
      .filter((trace) => isGrid(trace.type) && hasHoverLabels(trace, figure))
      .map(({ index }) => index);
    if (traces.length === 0) return;
    context.warn(
      `data[${traces[0]}]`,
      `on hover, plotly.js ${context.from} could misstate the coordinates of a bin; now they are right`,
      { aspects: ['hover'], traces, only: 'as-meant' },
    );
  },
});
