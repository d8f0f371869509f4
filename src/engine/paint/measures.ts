// The numbers that plotly.js works out and shows only as the shape of a mark: no label gives them,
// and the place of a mark in the SVG is a matter of look.
import type { Measures } from '../../drawing/paint.js';
import { asColumn } from '../../figure/arrays.js';
import { pathOfAxis } from '../read/axes.js';
import type { Internals, PlotElement } from '../plotly-types.js';

/** Releases add up the same terms in different orders. */
const [DIGITS, DECIMALS_OF_ANGLE] = [7, 4];
/** Gaps in a grid are filled by iteration, which releases end at different points. */
const DIGITS_OF_FILLED = 3;

type Reader = (trace: Internals, points: Internals[], fullLayout: Internals) => Measures;

const READERS: [types: RegExp, Reader][] = [
  [/^scatter/, markerSizes],
  [/^box$/, boxExtras],
  [
    /^violin$/,
    (_, points) => ({ bandwidth: each(points, 'bandwidth'), span: each(points, 'span') }),
  ],
  [/^pie$/, sliceAngles],
  [/^(sunburst|treemap|icicle)$/, sectorValues],
  [/^(heatmap|contour)$/, filledGaps],
  [/^heatmap$/, cellsOnLogAxes],
];

export function measuresOf(
  { _fullData, _fullLayout, calcdata }: PlotElement,
  index: number,
): Measures {
  const [trace, points] = [_fullData[index], calcdata?.[index] ?? []];
  const readers = READERS.filter(([types]) => points[0] && types.test(trace.type));
  return Object.assign({}, ...readers.map(([, read]) => read(trace, points, _fullLayout)));
}

function rounded(value: number, digits = DIGITS): number {
  return Math.abs(value) < Number.EPSILON * 10 ** DIGITS ? 0 : +value.toPrecision(digits);
}

function each(points: Internals[], key: string): number[] {
  return points
    .flatMap((point): number[] => point[key] ?? [])
    .filter(Number.isFinite)
    .map((one) => rounded(one));
}

function markerSizes({ marker }: Internals, points: Internals[]): Measures {
  return asColumn(marker?.size) ? { radius: each(points, 'mrc') } : {};
}

function boxExtras({ notched, boxmean, sizemode }: Internals, points: Internals[]): Measures {
  return {
    ...(notched && { notch: [...each(points, 'ln'), ...each(points, 'un')] }),
    ...([boxmean, sizemode].includes('sd') && { deviation: each(points, 'sd') }),
  };
}

/** In degrees from 0 to 360, since releases go round from different starts. */
function sliceAngles(_: Internals, points: Internals[]): Measures {
  const degrees = points.map(
    ({ midangle }) => +((midangle * 180) / Math.PI).toFixed(DECIMALS_OF_ANGLE),
  );
  return { angle: degrees.filter(Number.isFinite).map((one) => ((one % 360) + 360) % 360) };
}

function sectorValues(_: Internals, [first]: Internals[]): Measures {
  return { value: each(Array.from(first!.hierarchy?.descendants() ?? []), 'value') };
}

function filledGaps({ _emptypoints: gaps = [] }: Internals, [grid]: Internals[]): Measures {
  const inOrder = Array.from<number[]>(gaps).sort((a, b) => a[0]! - b[0]! || a[1]! - b[1]!);
  const values = inOrder.map(([row, column]): number => grid!.z?.[row!]?.[column!]);
  return { filled: values.filter(Number.isFinite).map((one) => rounded(one, DIGITS_OF_FILLED)) };
}

/** A heatmap is one image. A row or column that reaches zero has no place in it on a log axis. */
function cellsOnLogAxes(trace: Internals, [grid]: Internals[], fullLayout: Internals): Measures {
  const cells = ['x', 'y'].flatMap((letter) => {
    if (fullLayout[pathOfAxis(trace[`${letter}axis`])]?.type !== 'log') return [];
    const edges: number[] = Array.from(grid![letter] ?? []);
    return edges.filter((edge, at) => edge > 0 && edges[at + 1]! > 0).length;
  });
  return { cells };
}
