import { controlsOf } from '../../../figure/controls.js';
import { defineRule } from '../shared/define.js';

export const newerToggles = defineRule({
  name: 'newer-toggles',
  description:
    'Removes `args2` from buttons, which the source release was too old to read. They would now toggle, where every click applied `args`.',
  since: '1.51',
  sign: { name: /^args2$/ },
  example: {
    from: '1.41',
    figure: {
      data: [{ y: [1, 3, 2] }],
      layout: { updatemenus: [{ buttons: [{ args: ['opacity', 0.5], args2: ['opacity', 1] }] }] },
    },
  },
  apply(figure, context) {
    for (const { path, attributes } of controlsOf(figure)) {
      if (attributes.args2 === undefined) continue;
      delete attributes.args2;
      context.edited(`${path}.args2`, `removed: plotly.js ${context.from} did not read it`);
    }
  },
});
