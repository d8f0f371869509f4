import { asColumn, type Column } from '../../../figure/arrays.js';
import { groupBy } from '../../../figure/collections.js';
import { deepEqual } from '../../../figure/equal.js';
import { objectsIn, type Figure, type Trace } from '../../../figure/types.js';
import { cartesianAxisOf } from '../../../model/axis/axes.js';
import { coordinateReader } from '../../../model/axis/coordinates.js';
import type { AxisType } from '../../../model/axis/detect.js';
import { FigureAxes } from '../../../model/axis/figure-axes.js';
import { traceColumn, type Letter, type TemplatedTrace } from '../../../model/axis/settings.js';
import type { RuleContext } from '../../types.js';
import { groupingSwitches, layoutModeOf, positionLetterOf } from '../shared/bars.js';
import { defineRule } from '../shared/define.js';
import { isSet } from '../shared/stated.js';
import { updatesOf } from '../shared/updates.js';

export const barOverlap = defineRule({
  name: 'bar-overlap',
  description:
    'Sets `base: 0` on a grouped bar trace that has several bars at one position. They hid one another until 1.46, which piles them up to their sum.',
  since: '1.46',
  sign: { name: /^type$/, when: (type) => type === 'bar', notIn: 'template' },
  example: {
    from: '1.41',
    figure: { data: [{ type: 'bar', x: ['a', 'a', 'b'], y: [3, 2, 4] }] },
  },
  needs: (figure, context) => mayGroup(figure) && piledIn(figure, context).length > 0,
  apply(figure, context) {
    const switches = groupingSwitches(figure, 'barmode');
    for (const { trace, hasDates } of piledIn(figure, context)) {
      const path = `data[${trace.index}].base`;
      // On dates, a base of 0 would stretch the axis back to 1970.
      if (switches.length === 0 && !hasDates) {
        trace.own.base = 0;
        context.edited(path, 'set to 0, so that bars at one position are not piled up');
      } else {
        // A base would also keep the trace out of the stack that the switch asks for.
        const message =
          "bars at one position are now piled up while barmode is 'group'; keep one bar for each position";
        context.differs({
          path,
          message,
          scope: { aspects: ['points'], paths: ['marks'], traces: [trace.index] },
        });
      }
    }
  },
});

function mayGroup(figure: Figure): boolean {
  return (
    layoutModeOf(figure, 'barmode') === 'group' || groupingSwitches(figure, 'barmode').length > 0
  );
}

/** The bar traces that have several bars at one position, at first or after a control. */
function piledIn(
  figure: Figure,
  { from }: RuleContext,
): { trace: TemplatedTrace; hasDates: boolean }[] {
  const axes = new FigureAxes(figure, from);
  const updates = groupBy(
    updatesOf(figure, ['trace'], ['x', 'y']).flatMap((site) =>
      site.position.traces.map((own) => ({ own, site })),
    ),
    ({ own }) => own,
  );
  return axes.traces.flatMap((trace) => {
    if (trace.type !== 'bar' || isSet(trace, 'base') || isSet(trace, 'offset')) return [];
    const letter = positionLetterOf(trace);
    const typeAlong = (one: Letter): AxisType => axes.typeOf(cartesianAxisOf(trace, one));
    const repeatsIn = (column: unknown): boolean => repeats(asColumn(column), typeAlong(letter));
    const isPiled =
      (repeatsIn(traceColumn(trace, letter, from)) && !mergesBars(trace.own)) ||
      updates.get(trace.own)?.some(({ site }) => site.values(letter).some(repeatsIn));
    return isPiled ? [{ trace, hasDates: typeAlong(letter === 'x' ? 'y' : 'x') === 'date' }] : [];
  });
}

/** `1` and `'1.0'` are one position, and so are two spellings of a date. */
function repeats(positions: Column | undefined, type: AxisType): boolean {
  const read = coordinateReader(type);
  // A control may bring values of another kind, and the axis another type with them.
  const places = Array.from(positions ?? [])
    .filter((one) => one != null)
    .map((one) => {
      const place = read(one);
      return Number.isNaN(place) ? String(one) : place;
    });
  return new Set(places).size < places.length;
}

/** Where transforms stay for plotly.js 2: aggregating by position leaves one bar at each. */
function mergesBars({ transforms, x, y, orientation }: Trace): boolean {
  const [letter, positions] = orientation === 'h' ? ['y', y] : ['x', x];
  return objectsIn(transforms).some(
    ([, { type, enabled, groups = 'x' }]) =>
      type === 'aggregate' &&
      enabled !== false &&
      (groups === letter || deepEqual(groups, positions)),
  );
}
