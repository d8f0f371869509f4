import { templatedTraces, traceColumn } from '../../../model/axis/settings.js';
import { asColumn, type Column } from '../../../figure/arrays.js';
import { hasControls } from '../../../figure/controls.js';
import { deepEqual } from '../../../figure/equal.js';
import { objectsIn, type Trace } from '../../../figure/types.js';
import { groupingSwitches, layoutModeOf, positionLetterOf } from '../shared/bars.js';
import { isSet } from '../shared/stated.js';
import { defineRule } from '../shared/define.js';
import { forEachSite } from '../../walk/walk.js';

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
  needs: (figure) =>
    hasControls(figure) ||
    objectsIn(figure.data).some(
      ([, { type, x, y, orientation }]) =>
        type === 'bar' && repeats(asColumn(orientation === 'h' ? y : x)),
    ),
  apply(figure, context) {
    const switches = groupingSwitches(figure, 'barmode');
    if (layoutModeOf(figure, 'barmode') !== 'group' && switches.length === 0) return;
    const bars = templatedTraces(figure).filter(
      (trace) => trace.type === 'bar' && !isSet(trace, 'base') && !isSet(trace, 'offset'),
    );
    const letters = new Map(bars.map((trace) => [trace.own, positionLetterOf(trace)]));
    const repeatsLater = new Set<Trace>();
    forEachSite(figure, (site) => {
      if (!site.is('trace') || site.position.medium === 'figure') return;
      const repeating = ['x', 'y'].filter((letter) =>
        site.values(letter).map(asColumn).some(repeats),
      );
      for (const trace of site.position.traces) {
        if (repeating.includes(letters.get(trace)!)) repeatsLater.add(trace);
      }
    });

    for (const trace of bars) {
      const positions = traceColumn(trace, letters.get(trace.own)!, context.from);
      if (!repeatsLater.has(trace.own) && (!repeats(positions) || mergesBars(trace.own))) continue;
      const path = `data[${trace.index}].base`;
      if (switches.length === 0) {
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

function repeats(positions: Column | undefined): boolean {
  const names = Array.from(positions ?? [])
    .filter((one) => one != null)
    .map(String);
  return new Set(names).size < names.length;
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
