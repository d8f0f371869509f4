import { cartesianAxis } from '../../../model/axis/axes.js';
import { FigureAxes } from '../../../model/axis/figure-axes.js';
import {
  axisIdOf,
  axisName,
  templatedTraces,
  type TemplatedTrace,
} from '../../../model/axis/settings.js';
import { objectsIn } from '../../../figure/types.js';
import { atLeast } from '../../../figure/version.js';
import { defineRule } from '../shared/define.js';
import { setInLayout } from '../shared/subplots.js';

export const axisType = defineRule({
  name: 'axis-type',
  description:
    'Sets the `type` of an axis whose mixed values later releases take for another kind: they count each distinct value once, and take booleans and blanks for text.',
  since: '1.42',
  sign: { name: /^(x|y)$/, notIn: 'layout' },
  example: {
    from: '1.41',
    figure: { data: [{ x: ['low', 'low', 'low', 'high', 5], y: [1, 2, 3, 4, 5] }] },
  },
  needs: ({ data }) =>
    objectsIn(data).some(
      ([, { type, x, y }]) => isMixed(x) || isMixed(y) || type === 'box' || type === 'violin',
    ),
  apply(figure, context) {
    const idsOf = (traces: TemplatedTrace[]): string[] =>
      traces.flatMap((trace) => [axisIdOf(trace, 'x'), axisIdOf(trace, 'y')]);
    const ids = idsOf(templatedTraces(figure));
    // There the groups decide, which the rule for transforms sees to.
    const grouped = new Set(
      atLeast(context.to, '3') ? idsOf(templatedTraces(figure).filter(hasGroupby)) : [],
    );
    const [source, target] = [
      new FigureAxes(figure, context.from),
      new FigureAxes(figure, context.to),
    ];
    for (const id of new Set(ids)) {
      const axis = cartesianAxis(id);
      if (grouped.has(id) || target.statedType(axis)) continue;
      const [was, is] = [source, target].map((axes) => axes.detectedType(axis) ?? 'linear');
      if (was === is) continue;
      // `xaxis1` is read only while there is no `xaxis`.
      const name =
        figure.layout?.[axisName(id)] || !figure.layout?.[`${id}axis1`]
          ? axisName(id)
          : `${id}axis1`;
      setInLayout(figure, `${name}.type`, was);
      context.edited(`layout.${name}.type`, `set to '${was}', as the axis would now be ${is}`);
    }
  },
});

function hasGroupby({ own }: TemplatedTrace): boolean {
  return objectsIn(own.transforms).some(
    ([, { type, enabled }]) => type === 'groupby' && enabled !== false,
  );
}

/** Values of one kind ask for one type of axis, however they are counted. */
function isMixed(values: unknown): boolean {
  if (!Array.isArray(values)) return false;
  let seen: string | undefined;
  for (const value of values) {
    if (typeof value === 'boolean' || value === '' || value === 'None') return true;
    if (value == null) continue;
    const kind = kindOf(value);
    if (kind !== (seen ??= kind)) return true;
  }
  return false;
}

function kindOf(value: unknown): string {
  if (typeof value !== 'string') return typeof value;
  if (/^-?\d{2,4}-\d\d?(-\d\d?([ T].*)?)?$/.test(value)) return 'date';
  return /^[\s'"$%#,+-]*\.?\d[\d\s.,'"$%#e+-]*$/i.test(value) ? 'number' : 'text';
}
