import { memoized } from '../../figure/collections.js';

export type Point = readonly [x: number, y: number];
/** `[a, b, c, d, e, f]`, as in SVG's `matrix()`. */
export type Matrix = readonly [number, number, number, number, number, number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];
const NUMBER = /[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/gi;
const ARGUMENTS: Record<string, number> = { m: 2, l: 2, h: 1, v: 1, c: 6, s: 4, q: 4, t: 2, a: 7 };
const CURVE_STEPS = [0.25, 0.5, 0.75, 1];
/** The same ticks, grid lines and markers are measured again and again. */
const [MOST_KEPT, LONGEST_PATH_KEPT] = [2000, 100];

function numbersIn(text: string): number[] {
  return (text.match(NUMBER) ?? []).map(Number);
}

export function moved(matrix: Matrix, point: Point): Point {
  return [
    matrix[0] * point[0] + matrix[2] * point[1] + matrix[4],
    matrix[1] * point[0] + matrix[3] * point[1] + matrix[5],
  ];
}

export function multiplied(outer: Matrix, [a, b, c, d, e, f]: Matrix): Matrix {
  return [
    outer[0] * a + outer[2] * b,
    outer[1] * a + outer[3] * b,
    outer[0] * c + outer[2] * d,
    outer[1] * c + outer[3] * d,
    outer[0] * e + outer[2] * f + outer[4],
    outer[1] * e + outer[3] * f + outer[5],
  ];
}

/** The matrix of a `transform` attribute. */
export const parseTransform = memoized(MOST_KEPT, (text: string): Matrix =>
  Array.from(text.matchAll(/(\w+)\s*\(([^)]*)\)/g), ([, name, list]) =>
    matrixOf(name!, numbersIn(list!)),
  ).reduce(multiplied, IDENTITY),
);

function matrixOf(name: string, values: number[]): Matrix {
  const [first = 0, second, third = 0] = values;
  if (name === 'translate') return [1, 0, 0, 1, first, second ?? 0];
  if (name === 'scale') return [first, 0, 0, second ?? first, 0, 0];
  if (name === 'matrix' && values.length === 6) return values as unknown as Matrix;
  if (name !== 'rotate') return IDENTITY;
  const [cos, sin] = [Math.cos((first * Math.PI) / 180), Math.sin((first * Math.PI) / 180)];
  const [x, y] = [second ?? 0, third];
  return multiplied([cos, sin, -sin, cos, x, y], [1, 0, 0, 1, -x, -y]);
}

/** A path as lines through points, one for each stroke of the pen. Arcs are taken as chords. */
export function strokesOf(path: string): Point[][] {
  const strokes: Point[][] = [];
  let pen: Point = [0, 0];
  for (const [, letter, list] of path.matchAll(/([mlhvcsqtaz])([^mlhvcsqtaz]*)/gi)) {
    const [command, values] = [letter!.toLowerCase(), numbersIn(list!)];
    if (command === 'z') strokes.at(-1)?.push((pen = strokes.at(-1)![0]!));
    const count = ARGUMENTS[command] ?? Infinity;
    for (let at = 0; at + count <= values.length; at += count) {
      const origin: Point = letter === command ? pen : [0, 0];
      const points = segment(command, values.slice(at, at + count), pen, origin);
      if (command === 'm' && at === 0) strokes.push([]);
      strokes.at(-1)?.push(...points);
      pen = points.at(-1)!;
    }
  }
  return strokes;
}

const pointsOfShortPath = memoized(MOST_KEPT, (path: string) => strokesOf(path).flat());

/** All the points of a path's strokes. */
export function pointsOfPath(path: string): readonly Point[] {
  return path.length <= LONGEST_PATH_KEPT ? pointsOfShortPath(path) : strokesOf(path).flat();
}

function segment(command: string, values: number[], pen: Point, [x, y]: Point): Point[] {
  if (command === 'h') return [[x + values[0]!, pen[1]]];
  if (command === 'v') return [[pen[0], y + values[0]!]];
  const points: Point[] = [];
  for (let at = command === 'a' ? 5 : 0; at < values.length; at += 2) {
    points.push([x + values[at]!, y + values[at + 1]!]);
  }
  return points.length === 1 ? points : CURVE_STEPS.map((step) => onCurve([pen, ...points], step));
}

function onCurve(points: Point[], share: number): Point {
  if (points.length === 1) return points[0]!;
  const closer = points.slice(1).map((point, at) => between(points[at]!, point, share));
  return onCurve(closer, share);
}

function between(from: Point, to: Point, share: number): Point {
  return [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
}

/** Follows the strokes for a distance, or to their end. */
export function walk(strokes: Point[][], distance: number): { point: Point; walked: number } {
  let [point, walked] = [strokes[0]?.[0] ?? ([0, 0] as Point), 0];
  for (const stroke of strokes) {
    for (let at = 1; at < stroke.length; at++) {
      const [from, to] = [stroke[at - 1]!, stroke[at]!];
      const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
      if (length > 0 && walked + length >= distance) {
        return { point: between(from, to, (distance - walked) / length), walked: distance };
      }
      [point, walked] = [to, walked + length];
    }
  }
  return { point, walked };
}
