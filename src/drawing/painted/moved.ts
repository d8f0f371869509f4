// Marks that stand elsewhere although their numbers and their axes are the same: a fault of painting.
import { IMAGE, MOST_STROKES, type FigurePaint, type Painted, type Stroke } from '../paint.js';
import type { Pair } from '../pairing.js';
import type { Difference, PartDifference } from '../types.js';
import { lostAndGained } from './texts.js';

/** In pixels: about a fiftieth of an axis of the default height. */
const FAR = 5;
/** In pixels. Less than this moves no mark far. */
const SAME_FRAME = 1;
const MOST_NAMED = 3;
/** Where it puts its nodes is plotly.js's choice. */
const LAID_OUT = 'sankey';

/** `others` are all other differences. Pixels mean values only if those leave the data and the axes alone. */
export function movedMarks(
  was: FigurePaint,
  is: FigurePaint,
  pairs: Pair[],
  others: Difference[],
): Difference[] {
  const isUnsettling = ({ kind, aspect, path }: Difference): boolean =>
    kind === 'content' ? aspect !== 'hover' : /\.range\b/.test(path);
  if (others.length === 0 || others.some(isUnsettling) || !hasFrameOf(was, is)) return [];
  const area = was.frame!;
  const ofTraces = pairs.flatMap(({ index, expected, actual }) =>
    actual!.type === LAID_OUT
      ? []
      : comparePlaces(
          [expected!.paint?.marks, actual!.paint?.marks],
          area,
          `traces[${index}].marks`,
        ).map((found): Difference => ({ aspect: 'points', trace: actual!.input, ...found })),
  );
  const ofShapes = comparePlaces([was.parts.shapes, is.parts.shapes], area, 'layout.shapes');
  return [...ofTraces, ...ofShapes.map((found): Difference => ({ aspect: 'layout', ...found }))];
}

function hasFrameOf({ frame }: FigurePaint, { frame: other }: FigurePaint): boolean {
  if (!frame || frame.length !== other?.length) return false;
  return frame.every((edge, at) => Math.abs(edge - other[at]!) <= SAME_FRAME);
}

function comparePlaces(
  both: (Painted | undefined)[],
  area: number[],
  owner: string,
): PartDifference[] {
  // Of more marks than are read, the first need not be the same ones.
  if (both.some((one) => !one || one.strokes.length >= MOST_STROKES)) return [];
  const [was, is] = both.map((one) => one!.strokes.filter(({ text }) => text === undefined));
  const strays = (marks: Stroke[], others: Stroke[]): number[][] =>
    marks
      .filter((mark) => showsIn(area, mark) && !others.some((other) => isNear(mark, other)))
      .slice(0, MOST_NAMED)
      .map(({ place }) => place.slice(0, 4));
  return lostAndGained(strays(was!, is!), strays(is!, was!), `${owner}.pixels`);
}

function isNear({ place }: Stroke, other: Stroke): boolean {
  return place.every((value, at) => !(Math.abs(value - other.place[at]!) > FAR));
}

function showsIn([left, top, right, bottom]: number[], { place, pen }: Stroke): boolean {
  const [width, height] = [
    Math.min(place[2]!, right!) - Math.max(place[0]!, left!),
    Math.min(place[3]!, bottom!) - Math.max(place[1]!, top!),
  ];
  const hasOutline = pen !== IMAGE && pen.includes('line');
  return hasOutline ? width >= 0 && height >= 0 : width >= 1 && height >= 1;
}
