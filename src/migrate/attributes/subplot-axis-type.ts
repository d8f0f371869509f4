import { calendarOf } from '../../axis/axis-type.js';
import { detectType } from '../../axis/detect.js';
import { templatedTraces, traceColumn, visibilityOf } from '../../axis/settings.js';
import { defineRule } from './define.js';
import { setInLayout, subplotOf, subplotSetting } from './subplots.js';

/** For each kind of subplot, its trace types, and the axis that each of their arrays is on. */
const KINDS: [kind: string, types: RegExp, axes: Record<string, string>][] = [
  ['scene', /^(scatter3d|surface|mesh3d|cone|streamtube)$/, { x: 'xaxis', y: 'yaxis', z: 'zaxis' }],
  ['polar', /^(scatterpolar(gl)?|barpolar)$/, { r: 'radialaxis', theta: 'angularaxis' }],
];

export const subplotAxisType = defineRule({
  name: 'subplot-axis-type',
  description: 'Does what `axis-type` does for the axes of 3D scenes and polar subplots.',
  since: '1.42',
  sign: {
    name: /^type$/,
    when: (type) => KINDS.some(([, types]) => types.test(String(type))),
    notIn: 'template',
  },
  example: {
    from: '1.41',
    figure: {
      data: [{ type: 'scatterpolar', r: [1, 2, 3, 4, 5], theta: ['N', 'N', 'N', 'S', 5] }],
    },
  },
  apply(figure, context) {
    for (const [kind, types, axes] of KINDS) {
      const decided = new Set<string>();
      for (const trace of templatedTraces(figure)) {
        if (!types.test(trace.type) || visibilityOf(trace) === false) continue;
        const id = subplotOf(trace, kind);
        for (const [attribute, axis] of Object.entries(axes)) {
          const [path, values] = [
            `${id}.${axis}.type`,
            traceColumn(trace, attribute, context.from),
          ];
          if (!values?.length || decided.has(path)) continue;
          decided.add(path);
          // A surface's grid of heights is no list of positions.
          if (typeof values[0] === 'object' && values[0] !== null) continue;
          if ((subplotSetting(figure, id, `${axis}.type`) ?? '-') !== '-') continue;
          const calendar = calendarOf(figure, trace, attribute === 'y' ? 'y' : 'x');
          const [was, is] = [context.from, context.to].map(
            (version) => detectType(values, { version, calendar }) ?? 'linear',
          );
          if (was === is) continue;
          setInLayout(figure, path, was);
          context.edited(`layout.${path}`, `set to '${was}', as the axis would now be ${is}`);
        }
      }
    }
  },
});
