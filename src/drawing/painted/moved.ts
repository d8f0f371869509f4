// Marks that stand elsewhere although their numbers and their axes are the same: a fault of painting.
import { under } from '../mismatches.js';
import { MOST_STROKES, type FigurePaint, type Painted, type Stroke } from '../paint.js';
import type { Pair } from '../pairing.js';
import type { Difference, PartDifference } from '../types.js';
import { lostAndGained } from './texts.js';

/** In pixels: about a fiftieth of an axis of the default height. */
const FAR = 5;
/** In pixels. Less than this moves no mark far. */
const SAME_FRAME = 1;
/** In widths or heights of the plot. */
const FARTHEST_BEYOND = 2;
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
  const plot = was.frame!.slice(0, 4);
  const ofTraces = pairs.flatMap(({ index, expected, actual }) => {
    const { marks, area = plot } = expected!.paint ?? {};
    if (actual!.type === LAID_OUT) return [];
    return comparePlaces([marks, actual!.paint?.marks], area, `traces[${index}].marks`).map(
      (found): Difference => ({ aspect: 'points', trace: actual!.input, ...found }),
    );
  });
  const ofShapes = comparePlaces([was.parts.shapes, is.parts.shapes], plot, 'layout.shapes');
  return [...ofTraces, ...under('layout', ofShapes)];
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
  const strays = (marks: Stroke[], all: Stroke[]): number[][] => {
    const others = all.map((mark) => cutTo(area, mark));
    return marks
      .filter((mark) => !reachesFarBeyond(area, mark))
      .map((mark) => cutTo(area, mark))
      .filter((mark) => shows(mark) && !others.some((other) => isNear(mark, other)))
      .slice(0, MOST_NAMED)
      .map(({ place }) => place);
  };
  return lostAndGained(strays(was!, is!), strays(is!, was!), `${owner}.pixels`);
}

/** The box of such a mark, as of a violin that reaches zero on a log axis, tells nothing of what is in view. */
function reachesFarBeyond(area: number[], { place }: Stroke): boolean {
  return area.some((edge, at) => {
    const size = area[(at % 2) + 2]! - area[at % 2]!;
    return (at < 2 ? edge - place[at]! : place[at]! - edge) > FARTHEST_BEYOND * size;
  });
}

/** Releases paint different amounts beyond the edges, so a mark that crosses one is known by its box alone. */
function cutTo(area: number[], mark: Stroke): Stroke {
  const box = area.map((edge, at) => (at < 2 ? Math.max : Math.min)(edge, mark.place[at]!));
  return box.every((edge, at) => edge === mark.place[at]) ? mark : { ...mark, place: box };
}

function isNear({ place }: Stroke, other: Stroke): boolean {
  return place.every((value, at) => !(Math.abs(value - other.place[at]!) > FAR));
}

/** An area without an outline needs a pixel each way. Releases differ in whether they outline an empty one. */
function shows({ place: [left, top, right, bottom], pen, isEmpty }: Stroke): boolean {
  return !isEmpty && Math.min(right! - left!, bottom! - top!) >= (pen.includes('line') ? 0 : 1);
}
