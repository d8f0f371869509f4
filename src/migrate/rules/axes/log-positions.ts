import { cartesianAxisOf } from '../../../model/axis/axes.js';
import type { FigureAxes } from '../../../model/axis/figure-axes.js';
import { toNumber } from '../../../model/axis/numbers.js';
import { traceColumn, type Letter, type TemplatedTrace } from '../../../model/axis/settings.js';
import { positionLetterOf } from '../shared/bars.js';
import { defineCorrections } from '../shared/corrections.js';
import { gridSizeOf } from '../shared/grids.js';
import { numbersIn } from '../shared/numbers.js';
import { statedValue } from '../shared/stated.js';

export const logPositions = defineCorrections(
  {
    name: 'log-positions',
    description:
      'Reports boxes, violins, candles, contours and heatmaps that later releases place otherwise on a log axis, so that a row of cells comes or goes, or contour lines vanish. The figure is `changed`.',
    sign: { name: /^type$/, when: (type) => type === 'log' },
    example: {
      from: '1',
      figure: {
        data: [{ type: 'heatmap', y: [0, 10, 20], z: [[1], [2], [3]] }],
        layout: { yaxis: { type: 'log' } },
      },
    },
  },
  [
    {
      since: '1.51',
      types: /^(box|violin)$/,
      attribute: 'type',
      affects: (trace, axes) => logLettersOf(trace, axes).includes(positionLetterOf(trace)),
      message:
        'the width of a box or violin on a log axis was measured in data, so that the first could reach zero; all are now equally wide',
      aspects: ['points', 'hover', 'axes'],
      paths: ['marks.scale', 'marks.offset', 'shown', 'hover', 'range', 'ticks'],
    },
    {
      since: '1.51',
      types: /^candlestick$/,
      attribute: 'x',
      affects: (trace, axes) =>
        logLettersOf(trace, axes).includes('x') && reachesZero(trace, 'x', axes),
      message:
        'candles at zero or below were left out of a log axis; they now stretch it over many powers of ten. Remove them',
      aspects: ['points', 'hover', 'axes', 'style'],
    },
    {
      since: '2.6',
      types: /^contour$/,
      attribute: 'z',
      affects: (trace, axes) =>
        logLettersOf(trace, axes).some((letter) => reachesZero(trace, letter, axes)),
      message:
        'a contour was drawn although a coordinate on its log axis is not above zero; the lines and colours next to it now vanish. Remove that row or column',
      aspects: ['style', 'text', 'error'],
      paths: ['levels', 'colors', 'texts', 'error'],
    },
    {
      since: '2.29',
      types: /^heatmap$/,
      attribute: 'z',
      affects: (trace, axes) =>
        logLettersOf(trace, axes).some((letter) => hasCellAtZero(trace, letter, axes)),
      message:
        'cells on a log axis met half-way between their values, and now meet at the geometric mean; the lowest row or column can come or go',
      aspects: ['points', 'hover', 'axes'],
      paths: ['measures.cells', 'hover', 'range'],
    },
  ],
);

function logLettersOf(trace: TemplatedTrace, axes: FigureAxes): Letter[] {
  const letters: Letter[] = ['x', 'y'];
  return letters.filter((letter) => axes.typeOf(cartesianAxisOf(trace, letter)) === 'log');
}

function reachesZero(trace: TemplatedTrace, letter: Letter, { release }: FigureAxes): boolean {
  const places = traceColumn(trace, letter, release) ?? [statedValue(trace, `${letter}0`) ?? 0];
  return Array.from(places, toNumber).some((place) => place <= 0);
}

/** Edges that the figure gives itself, as one value more than there are cells, stay where they are. */
function hasCellAtZero(trace: TemplatedTrace, letter: Letter, { release }: FigureAxes): boolean {
  const column = traceColumn(trace, letter, release);
  if (!column || column.length > (gridSizeOf(trace, release)?.[letter] ?? Infinity)) return false;
  const [lowest = NaN, next = lowest + 1] = [...new Set(numbersIn(column))].sort((a, b) => a - b);
  return lowest - (next - lowest) / 2 <= 0;
}
