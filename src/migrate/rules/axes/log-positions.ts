import { cartesianAxisOf } from '../../../model/axis/axes.js';
import type { FigureAxes } from '../../../model/axis/figure-axes.js';
import { toNumber } from '../../../model/axis/numbers.js';
import { traceColumn, type Letter, type TemplatedTrace } from '../../../model/axis/settings.js';
import { positionLetterOf } from '../shared/bars.js';
import { defineCorrections } from '../shared/corrections.js';
import { gridSizeOf } from '../shared/grids.js';
import { numbersIn } from '../shared/numbers.js';
import { statedValue } from '../shared/stated.js';

/** Of an axis. */
const VISIBLE_SHARE = 0.005;

export const logPositions = defineCorrections(
  {
    name: 'log-positions',
    description:
      'Reports boxes, violins, candles, contours and heatmaps that later releases place otherwise on a log axis, so that cells and contour lines move, come or go. The figure is `changed`.',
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
      aspects: ['points', 'style', 'text', 'error'],
      paths: ['marks.pixels', 'levels', 'colors', 'texts', 'error'],
    },
    {
      since: '2.6',
      types: /^(contour|histogram2dcontour)$/,
      attribute: 'z',
      affects: (trace, axes) =>
        logLettersOf(trace, axes).some(
          (letter) => trace.type !== 'contour' || hasWideStep(trace, letter, axes),
        ),
      message:
        'contour lines on a log axis ran between the points as on a linear one; they now follow the logarithms, and cross at other values',
      aspects: ['points'],
      paths: ['marks.pixels'],
    },
    {
      since: '2.29',
      types: /^heatmap$/,
      attribute: 'z',
      affects: (trace, axes) =>
        logLettersOf(trace, axes).some(
          (letter) =>
            hasMiddles(trace, letter, axes) &&
            (hasCellAtZero(trace, letter, axes) || hasWideStep(trace, letter, axes)),
        ),
      message:
        'cells on a log axis met half-way between their values, and now meet at the geometric mean; their edges move, and the lowest row or column can come or go',
      aspects: ['points', 'hover', 'axes'],
      paths: ['measures.cells', 'marks.pixels', 'hover', 'range'],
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
function hasMiddles(trace: TemplatedTrace, letter: Letter, { release }: FigureAxes): boolean {
  const column = traceColumn(trace, letter, release);
  return (
    column !== undefined && column.length <= (gridSizeOf(trace, release)?.[letter] ?? Infinity)
  );
}

function hasCellAtZero(trace: TemplatedTrace, letter: Letter, axes: FigureAxes): boolean {
  const [lowest = NaN, next = lowest + 1] = placesOf(trace, letter, axes);
  return lowest - (next - lowest) / 2 <= 0;
}

/** Whether the mean of two neighbours is visibly apart from their geometric mean. */
function hasWideStep(trace: TemplatedTrace, letter: Letter, axes: FigureAxes): boolean {
  const places = placesOf(trace, letter, axes).filter((place) => place > 0);
  const span = Math.log(places.at(-1)! / places[0]!);
  return places.slice(1).some((high, at) => {
    const low = places[at]!;
    return Math.log((low + high) / 2 / Math.sqrt(low * high)) > VISIBLE_SHARE * span;
  });
}

/** In rising order. */
function placesOf(trace: TemplatedTrace, letter: Letter, { release }: FigureAxes): number[] {
  const [start, step] = [`${letter}0`, `d${letter}`].map((key) =>
    toNumber(statedValue(trace, key)),
  );
  const stepped = (): number[] =>
    Array.from(
      { length: gridSizeOf(trace, release)?.[letter] ?? 0 },
      (_, at) => (start || 0) + at * (step || 1),
    );
  const places = numbersIn(traceColumn(trace, letter, release) ?? stepped());
  return [...new Set(places)].sort((a, b) => a - b);
}
