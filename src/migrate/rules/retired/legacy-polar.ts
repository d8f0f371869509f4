import { getOwn } from '../../../figure/path.js';
import { objectsIn } from '../../../figure/types.js';
import { atLeast } from '../../../figure/version.js';
import { Refusal } from '../../types.js';
import { crosses, defineRule } from '../shared/define.js';

const MANUAL_STEP =
  'rebuild it with scatterpolar traces (barpolar for bar and area), rename t to theta, and move radialaxis and angularaxis into layout.polar';

export const legacyPolar = defineRule({
  name: 'legacy-polar',
  description:
    'Fails a polar chart made of `r` and `t` on scatter, bar or area traces. plotly.js 2 removed the code that drew them, and nothing draws the same. With `r` alone the chart was blank, and is `changed`.',
  since: '2',
  alsoRuns: () => true,
  sign: { name: /^r$/, when: Array.isArray, notIn: 'template' },
  example: {
    from: '1',
    figure: { data: [{ type: 'scatter', mode: 'markers', r: [1, 2], t: [0, 90] }] },
  },
  apply({ data }, context) {
    const isModern = objectsIn(data).some(([, { type }]) =>
      /^(scatter|bar)polar/.test(String(type)),
    );
    if (isModern || !getOwn(data[0], 'r')) return;
    if (!getOwn(data[0], 't')) {
      if (!crosses(context, '2')) return;
      return context.differs({
        path: 'data[0].r',
        message: `for this r, plotly.js ${context.from} drew a polar chart, which is blank without t; ${context.to} ignores r and draws x and y`,
        scope: {
          aspects: ['traces', 'axes', 'layout', 'legend', 'titles', 'text', 'error'],
          wholeFigure: true,
        },
      });
    }
    const message = `only plotly.js 1 drew this kind of polar chart; ${MANUAL_STEP}`;
    if (atLeast(context.from, '2') && !context.fromAssumed) context.warn('data[0].r', message);
    else throw new Refusal('data[0].r', message);
  },
});
