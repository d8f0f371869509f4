import type { MinorScope } from '../../../drawing/scope.js';
import { isBox } from '../../../model/axis/positions.js';
import { templatedTraces, type TemplatedTrace } from '../../../model/axis/settings.js';
import { crosses, defineRule } from '../shared/define.js';
import { hasHoverLabels } from '../shared/shown.js';
import { statedValue } from '../shared/stated.js';

export const boxHover = defineRule({
  name: 'box-hover',
  description:
    'Warns that the hover labels of a box or violin gain names. Until plotly.js 2.13 a value had one label, so that "lower fence" showed only where it was not the minimum. Until 1.44 a point gave the place to which it was jittered, and not that of its box.',
  since: ['1.44', '2.13'],
  sign: { name: /^type$/, when: (type) => type === 'box' || type === 'violin', notIn: 'template' },
  example: { from: '1', figure: { data: [{ type: 'box', y: [1, 2, 4, 7] }] } },
  apply(figure, context) {
    const boxes = templatedTraces(figure).filter(
      (trace) => isBox(trace) && hasHoverLabels(trace, figure),
    );
    const warn = (traces: TemplatedTrace[], message: string, only: MinorScope['only']): void => {
      if (traces.length === 0) return;
      const indices = traces.map(({ index }) => index);
      context.warn(`data[${indices[0]}]`, message, { aspects: ['hover'], traces: indices, only });
    };
    if (crosses(context, '1.44')) {
      warn(
        boxes.filter(hasMovedPoints),
        'on hover, a point gave the place to which it was jittered, and now gives that of its box',
        'as-meant',
      );
    }
    if (crosses(context, '2.13')) {
      warn(
        boxes.filter(({ own }) => own.hoveron !== 'points'),
        'on hover, statistics with the same value had one label, and now have one each, such as "lower fence" beside "min"',
        'gained',
      );
    }
  },
});

function hasMovedPoints(trace: TemplatedTrace): boolean {
  const points = statedValue(trace, trace.type === 'box' ? 'boxpoints' : 'points');
  const isMoved = points === 'all' || ['jitter', 'pointpos'].some((key) => statedValue(trace, key));
  return points !== false && isMoved;
}
