import { FigureAxes } from '../../../model/axis/figure-axes.js';
import {
  axisIdOf,
  templatedTraces,
  traceColumn,
  visibilityOf,
} from '../../../model/axis/settings.js';
import { asColumn } from '../../../figure/arrays.js';
import { categoryReader } from '../shared/categories-drawn.js';
import { defineRule } from '../shared/define.js';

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
    const categoriesOn = categoryReader(new FigureAxes(figure, context.from));
    for (const trace of templatedTraces(figure)) {
      if (!/^(heatmap|contour)$/.test(trace.type) || visibilityOf(trace) !== true) continue;
      const z = traceColumn(trace, 'z', context.from) ?? [];
      const rowLength = Array.from(z).reduce<number>(
        (most, row) => Math.max(most, asColumn(row)?.length ?? 0),
        0,
      );
      for (const letter of ['x', 'y'] as const) {
        const categories = categoriesOn(axisIdOf(trace, letter));
        if (!categories) continue;
        const labels = Array.from(traceColumn(trace, letter, context.from) ?? []);
        const places = labels.map((label) =>
          label == null ? undefined : categories.indexOf(label),
        );
        const count = (letter === 'x') === !trace.own.transpose ? rowLength : z.length;
        const inOrder =
          rowLength === 0
            ? areFirst(places)
            : places.length >= count && places.every((place, at) => place === at);
        // A grid now spans the whole axis: a contour fills the rest in, and missing rows make it throw.
        const isShort = (rowLength === 0 ? new Set(places).size : count) < categories.names.length;
        const mayThrow = letter === 'y' && isShort && !categoriesOn(axisIdOf(trace, 'x'));
        if (inOrder && !mayThrow && !(isShort && trace.type === 'contour')) continue;
        context.differs({
          path: `data[${trace.index}].${letter}`,
          message: mayThrow ? THROWS : MOVES,
          scope: {
            aspects: mayThrow ? ['points', 'error'] : ['points'],
            traces: [trace.index],
          },
        });
      }
    }
  },
});

/** For a `z` of single values, whose grid is made of the categories that occur. */
function areFirst(places: (number | undefined)[]): boolean {
  const distinct = new Set(places.filter((place) => place !== undefined));
  return [...distinct].every((place) => place < distinct.size);
}
