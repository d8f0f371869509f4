import { defineCorrections } from '../shared/corrections.js';
import { extentOf, numbersIn } from '../shared/numbers.js';
import { statedValue } from '../shared/stated.js';
import { densityOf, isConstraint, levelsOf, statedRangeOf } from './contour-levels.js';

export const densityFills = defineCorrections(
  {
    name: 'density-fills',
    description:
      'Reports a filled `histogram2dcontour` with a level below all the values on its edge, as with negative sums. Since plotly.js 1.50 the area around that line has the wrong colour, so the figure is `changed`.',
    sign: { name: /^type$/, when: (type) => type === 'histogram2dcontour', notIn: 'template' },
    example: {
      from: '1.41',
      figure: {
        data: [
          {
            type: 'histogram2dcontour',
            x: [1, 9],
            y: [1, 1],
            z: [-3, 7],
            histfunc: 'sum',
            nbinsx: 5,
          },
        ],
      },
    },
  },
  [
    {
      since: '1.50',
      types: /^histogram2dcontour$/,
      attribute: 'contours',
      affects(trace, { figure, release }) {
        if ((statedValue(trace, 'contours.coloring') ?? 'fill') !== 'fill') return false;
        if (isConstraint(trace)) return false;
        const rows = densityOf(trace, figure, release);
        const sides = rows.map((row) => [row[0], row.at(-1)]);
        const [lowest, highest] = extentOf(numbersIn([rows[0], rows.at(-1), ...sides]));
        const range = statedRangeOf(trace) ?? extentOf(numbersIn(rows));
        return lowest <= highest && levelsOf(trace, range).start < lowest;
      },
      message:
        "the area above a level that lies below the whole edge had its colour, and now has the lowest; set contours.coloring to 'heatmap' for the right colours",
      aspects: ['points', 'style'],
      paths: ['marks.pixels', 'colors'],
    },
  ],
);
