import type { Aspect } from '../../../drawing/types.js';
import { atLeast, type Version } from '../../../figure/version.js';
import { FigureAxes } from '../../../model/axis/figure-axes.js';
import {
  axisIdOf,
  traceColumn,
  visibilityOf,
  type Letter,
  type TemplatedTrace,
} from '../../../model/axis/settings.js';
import { categoryReader } from '../shared/categories-drawn.js';
import { defineRule } from '../shared/define.js';
import { gridSizeOf } from '../shared/grids.js';
import { withHiddenShown } from '../shared/shown.js';
import { statedValue } from '../shared/stated.js';

const MOVES =
  'the cells stood in the order of z, whatever the axis called them; they now stand at their own labels, and those without one are gone. Check the labels against z';
const THROWS =
  'later releases can throw on a grid with fewer rows than its axis has categories; give z a row, and y a label, for each';

export const heatmapCategories = defineRule({
  name: 'heatmap-categories',
  description:
    'Reports a heatmap or contour whose labels are not in the order of its category axis. Until 1.48 its cells stayed put under the wrong labels; now they follow theirs, so the figure is `changed`.',
  since: '1.48',
  sign: {
    name: /^type$/,
    when: (type) => type === 'heatmap' || type === 'contour',
    notIn: 'template',
  },
  example: {
    from: '1.41',
    figure: {
      data: [{ type: 'heatmap', x: ['b', 'a'], z: [[1, 2]] }],
      layout: { xaxis: { categoryorder: 'category ascending' } },
    },
  },
  apply(figure, context) {
    const reported = new Set<string>();
    for (const state of withHiddenShown(figure)) {
      const axes = new FigureAxes(state, context.from);
      const categoriesOn = categoryReader(axes);
      for (const trace of axes.traces) {
        if (!/^(heatmap|contour)$/.test(trace.type) || visibilityOf(trace) !== true) continue;
        for (const letter of ['x', 'y'] as const) {
          const path = `data[${trace.index}].${letter}`;
          const message = describeMove(trace, letter, categoriesOn, context.from);
          if (!message || reported.has(path)) continue;
          reported.add(path);
          const aspects: Aspect[] = ['points', 'style', 'hover'];
          if (message === THROWS) aspects.push('error');
          context.differs({ path, message, scope: { aspects, traces: [trace.index] } });
        }
      }
    }
  },
});

function describeMove(
  trace: TemplatedTrace,
  letter: Letter,
  categoriesOn: ReturnType<typeof categoryReader>,
  release: Version,
): string | undefined {
  const categories = categoriesOn(axisIdOf(trace, letter));
  if (!categories) return undefined;
  const places = Array.from(traceColumn(trace, letter, release) ?? [], (label) =>
    label == null ? undefined : categories.indexOf(label),
  );
  const count = gridSizeOf(trace, release)?.[letter];
  // Until 1.46 the first cell stood at the category that is named 0, wherever that was.
  if (!atLeast(release, '1.46') && categories.indexOf(0)) return MOVES;
  const inOrder =
    count === undefined
      ? areFirst(places)
      : places.length >= count && places.every((place, at) => place === at);
  // A grid now spans the whole axis: gaps may be filled in, and missing rows make it throw.
  const isShort = (count ?? new Set(places).size) < categories.names.length;
  if (letter === 'y' && isShort && !categoriesOn(axisIdOf(trace, 'x'))) return THROWS;
  const fillsGaps = trace.type === 'contour' || statedValue(trace, 'connectgaps') === true;
  return inOrder && !(isShort && fillsGaps) ? undefined : MOVES;
}

/** For a `z` of single values, whose grid is made of the categories that occur. */
function areFirst(places: (number | undefined)[]): boolean {
  const distinct = new Set(places.filter((place) => place !== undefined));
  return [...distinct].every((place) => place < distinct.size);
}
