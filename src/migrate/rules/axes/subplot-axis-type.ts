import { calendarOf } from '../../../model/axis/positions.js';
import { detectType, type AxisType } from '../../../model/axis/detect.js';
import {
  cleanAxisId,
  subplotOf,
  subplotSetting,
  templatedTraces,
  traceColumn,
  visibilityOf,
  type Letter,
  type TemplatedTrace,
} from '../../../model/axis/settings.js';
import { asColumn } from '../../../figure/arrays.js';
import { cached, groupBy } from '../../../figure/collections.js';
import type { Figure } from '../../../figure/types.js';
import type { Version } from '../../../figure/version.js';
import { defineRule } from '../shared/define.js';
import { setInLayout } from '../shared/subplots.js';

/** For each kind of subplot, its trace types, and the axis that each of their arrays is on. */
const KINDS: [kind: string, types: RegExp, axes: Record<string, string>][] = [
  ['scene', /^(scatter3d|surface|mesh3d|cone|streamtube)$/, { x: 'xaxis', y: 'yaxis', z: 'zaxis' }],
  ['polar', /^(scatterpolar(gl)?|barpolar)$/, { r: 'radialaxis', theta: 'angularaxis' }],
];

export const subplotAxisType = defineRule({
  name: 'subplot-axis-type',
  description:
    "Does what `axis-type` does for the axes of 3D scenes and polar subplots. Until 1.43.1 every scene took its types from the figure's first trace, even from one outside it.",
  since: '1.43.1',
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
    const sceneTypes = new Map<string, AxisType>();
    for (const [kind, types, axes] of KINDS) {
      const own = templatedTraces(figure).filter((trace) => types.test(trace.type));
      for (const [id, traces] of groupBy(own, (trace) => subplotOf(trace, kind))) {
        const inside = traces.filter((trace) => visibilityOf(trace) !== false);
        for (const [attribute, axis] of Object.entries(axes)) {
          if ((subplotSetting(figure, id, `${axis}.type`) ?? '-') !== '-') continue;
          const was =
            kind === 'scene'
              ? cached(sceneTypes, axis, () => typeInEveryScene(figure, attribute, context.from))
              : typeFrom(inside, attribute, figure, context.from);
          const is = typeFrom(inside, attribute, figure, context.to);
          if (was === is) continue;
          const path = `${id}.${axis}.type`;
          setInLayout(figure, path, was);
          context.edited(`layout.${path}`, `set to '${was}', as the axis would now be ${is}`);
        }
      }
    }
  },
});

/** The source release asked all traces of the figure, whichever scene they were in. */
function typeInEveryScene(figure: Figure, attribute: string, version: Version): AxisType {
  const decides = (trace: TemplatedTrace): boolean =>
    visibilityOf(trace) !== false &&
    (cleanAxisId(trace.own[`${attribute}axis`], attribute as Letter) ?? attribute) === attribute;
  return typeFrom(templatedTraces(figure).filter(decides), attribute, figure, version);
}

/** The type that the first of the traces with such an array gives an axis. */
function typeFrom(
  traces: TemplatedTrace[],
  attribute: string,
  figure: Figure,
  version: Version,
): AxisType {
  const first = traces.find((trace) => asColumn(trace.own[attribute])?.length);
  const values = first && traceColumn(first, attribute, version);
  // A surface's grid of heights is no list of positions.
  if (!values || (typeof values[0] === 'object' && values[0] !== null)) return 'linear';
  const calendar = calendarOf(figure, first, attribute === 'y' ? 'y' : 'x');
  return detectType(values, { version, calendar }) ?? 'linear';
}
