import { isTypedArray } from '../../../figure/arrays.js';
import { objectsIn } from '../../../figure/types.js';
import { atLeast } from '../../../figure/version.js';
import { defineRule } from '../shared/define.js';
import { mayShow } from '../shared/shown.js';

export const typedArrays = defineRule({
  name: 'typed-arrays',
  description:
    'Reports typed arrays that plotly.js 1 misread: it took `theta` for radians, and until 1.43 threw on them as the `low` of prices. They are now read as lists are, so the figure is `changed`.',
  since: '2',
  sign: { name: /^(theta|low)$/, when: isTypedArray },
  example: {
    from: '1',
    figure: { data: [{ type: 'scatterpolar', r: [1, 2], theta: Float64Array.of(45, 90) }] },
  },
  apply(figure, context) {
    for (const [index, trace] of objectsIn(figure.data)) {
      if (!mayShow(trace, figure)) continue;
      if (isTypedArray(trace.theta) && trace.thetaunit !== 'radians') {
        context.differs({
          path: `data[${index}].theta`,
          message: 'a typed array was read as radians, and is now read in its thetaunit',
          scope: { aspects: ['points'], paths: ['marks'], traces: [index] },
        });
      }
      if (isTypedArray(trace.low) && !atLeast(context.from, '1.43')) {
        context.differs({
          path: `data[${index}].low`,
          message: `plotly.js ${context.from} threw on this typed array, and drew nothing`,
          scope: { aspects: ['error'] },
        });
      }
    }
  },
});
