import { isBox } from '../../../model/axis/positions.js';
import { templatedTraces } from '../../../model/axis/settings.js';
import { defineRule } from '../shared/define.js';
import { hasHoverLabels } from '../shared/shown.js';

export const boxHover = defineRule({
  name: 'box-hover',
  description:
    'Warns that the hover labels of a box or violin gain names. Until plotly.js 2.13 a value had one label, so that "lower fence" showed only where it was not the minimum.',
  since: '2.13',
  sign: { name: /^type$/, when: (type) => type === 'box' || type === 'violin', notIn: 'template' },
  example: { from: '1', figure: { data: [{ type: 'box', y: [1, 2, 4, 7] }] } },
  apply(figure, context) {
    const boxes = templatedTraces(figure).filter(
      (trace) => isBox(trace) && hasHoverLabels(trace, figure) && trace.own.hoveron !== 'points',
    );
    if (boxes.length === 0) return;
    context.warn(
      `data[${boxes[0]!.index}]`,
      'on hover, statistics with the same value had one label, and now have one each, such as "lower fence" beside "min"',
      { aspects: ['hover'], traces: boxes.map(({ index }) => index), only: 'gained' },
    );
  },
});
