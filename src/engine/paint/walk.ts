import {
  blankPainted,
  MOST_STROKES,
  type ColorBar,
  type Stroke,
  type Tick,
} from '../../drawing/paint.js';
import { cached } from '../../figure/collections.js';
import type { Rgba } from '../../figure/color.js';
import { numberAt } from '../svg/geometry.js';
import { moved, type Point } from '../svg/shapes.js';
import type { Internals, PlotElement } from '../plotly-types.js';
import { hexOf } from '../read/colors.js';
import { FRAME, ownersIn } from './owners.js';
import { FIRST_PEN, inkOf, penOf, type Pen } from './pen.js';
import { strokeOfMark, strokeOfText } from './strokes.js';
import { paintedText } from './text.js';

/** Below this opacity one colour is much like another. */
const FAINTEST = 0.1;
/** In pixels. A colour bar that has no room is a line, away from its ticks. */
const SHORTEST_BAR = 3;
const MARKS = ['path', 'rect', 'line', 'circle', 'image'];
const NOT_PAINTED = ['defs', 'clipPath', 'pattern', 'title', 'style'];
const NOT_THE_CHART = /\b(draglayer|hoverlayer|zoomlayer|js-placeholder|scrollbar(-kit)?)\b/;
/** The entries of a legend are read trace by trace, and a range slider repeats the traces. */
const LOOK_ONLY = /^part (legend|rangeslider)$/;

interface Gathered {
  texts: string[];
  /** By the element that holds the ticks. */
  scales: Map<unknown, { tick: Tick; at: Point }[]>;
  colors: Set<string>;
  levels: Set<number>;
  shown: number;
  strokes: Stroke[];
  /** The box of a colour bar. */
  outline?: number[];
}

/** Everything in the plot's SVG, by owner. It knows no trace type and no attribute. */
export function paintedByOwner(gd: PlotElement): Map<string, ColorBar> {
  const all = new Map<string, Gathered>();
  const of = (owner: string): Gathered =>
    cached(all, owner, () => ({
      ...blankPainted(),
      scales: new Map(),
      colors: new Set<string>(),
      levels: new Set<number>(),
    }));
  const ownerOf = ownersIn(gd._fullData);
  const visit = (parent: Element, outerOwner: string, outerPen: Pen): void => {
    for (let node = parent.firstElementChild; node; node = node.nextElementSibling) {
      const { localName } = node;
      const isLeaf = localName === 'text' || MARKS.includes(localName);
      if (!isLeaf && (!node.firstElementChild || NOT_PAINTED.includes(localName))) continue;
      if (NOT_THE_CHART.test(node.getAttribute('class') ?? '')) continue;
      const [owner, pen] = [ownerOf(node, outerOwner), penOf(node, outerPen)];
      if (localName === 'text') addText(of(owner), node, pen, LOOK_ONLY.test(owner));
      else if (isLeaf) addMark(of(owner), node, pen);
      else visit(node, owner, pen);
    }
  };
  for (const layer of gd.querySelectorAll('svg.main-svg')) {
    const { background, 'background-color': paper = background } = penOf(
      layer,
      FIRST_PEN,
    ).properties;
    const ink = inkOf({ ...FIRST_PEN, properties: { paper } }, 'paper');
    if (typeof ink === 'object') addColor(of('part background'), ink);
    visit(layer, FRAME, FIRST_PEN);
  }
  // Later releases leave out a plot area of the paper's colour. The grid shows where it is.
  of('part background').strokes = [];
  // Whether an image has loaded yet is up to the network. Its settings are compared.
  all.delete('part images');
  return new Map(Array.from(all, ([owner, gathered]) => [owner, finish(gathered)]));
}

/** A label that found no room is still among the texts: only its look differs. */
function addText(into: Gathered, element: Element, pen: Pen, isLookOnly: boolean): void {
  const text = paintedText(element);
  const group = element.parentElement as Element & Internals;
  const value: unknown = group.__data__?.x ?? group.__data__;
  const isTick = /tick2?$/.test(group.getAttribute('class') ?? '') && typeof value === 'number';
  if (isTick && !isLookOnly) {
    const scale = cached(into.scales, group.parentElement, () => []);
    scale.push({ tick: [value, text], at: shiftOfLabel(element, pen) });
  }
  if (text.trim() === '') return;
  if (!isTick && !isLookOnly) into.texts.push(text);
  const stroke = into.strokes.length < MOST_STROKES && strokeOfText(element, text, pen);
  if (stroke) into.strokes.push(stroke);
}

/** How far a label was moved along its axis. One that is turned is turned about its own anchor. */
function shiftOfLabel(element: Element, { matrix }: Pen): Point {
  const anchor: Point = [numberAt(element, 'x'), numberAt(element, 'y')];
  const [x, y] = moved(matrix, anchor);
  return [x - anchor[0], y - anchor[1]];
}

function addMark(into: Gathered, element: Element & Internals, pen: Pen): void {
  const role = element.getAttribute('class');
  if (role === 'cboutline') {
    into.outline = strokeOfMark(element, { ...pen, properties: { fill: 'black' } })?.[0].place;
  }
  const [stroke, inks] = strokeOfMark(element, pen) ?? [];
  if (!stroke) return;
  if (role?.split(' ')[0] === 'point') into.shown++;
  for (const ink of inks!) addColor(into, ink);
  const level: unknown =
    (element.parentElement as Internals).__data__?.level ?? element.__data__?.level;
  if (typeof level === 'number' && inkOf(pen, 'stroke')) into.levels.add(level);
  if (into.strokes.length < MOST_STROKES) into.strokes.push(stroke);
}

function addColor({ colors }: Gathered, ink: Rgba): void {
  if (ink[3] >= FAINTEST) colors.add(hexOf(ink));
}

function finish({ scales, colors, levels, outline, ...rest }: Gathered): ColorBar {
  const placed = [...scales.values()];
  return {
    ...rest,
    scales: placed.map((scale) => scale.map(({ tick }) => tick).sort((a, b) => a[0] - b[0])),
    colors: [...colors],
    levels: [...levels].sort((a, b) => a - b),
    span: outline && spanOf(outline, placed[0] ?? []),
  };
}

/** The values at the ends of a colour bar, from where its ticks stand. */
function spanOf(box: number[], ticks: { tick: Tick; at: Point }[]): number[] | undefined {
  const [first, last] = [ticks[0], ticks.at(-1)];
  if (!first || !last || first === last) return undefined;
  const along = Math.abs(last.at[0] - first.at[0]) > Math.abs(last.at[1] - first.at[1]) ? 0 : 1;
  if (box[along + 2]! - box[along]! < SHORTEST_BAR || last.at[along] === first.at[along])
    return undefined;
  const perPixel = (last.tick[0] - first.tick[0]) / (last.at[along] - first.at[along]);
  return [box[along]!, box[along + 2]!]
    .map((end) => first.tick[0] + (end - first.at[along]) * perPixel)
    .sort((a, b) => a - b);
}
