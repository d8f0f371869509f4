import { IMAGE, type Stroke } from '../../drawing/paint.js';
import type { Rgba } from '../../figure/color.js';
import { ANCHOR_SHARES, boxAround, corners, numberAt, pathOf } from '../svg/geometry.js';
import { moved, pointsOfPath, type Point } from '../svg/shapes.js';
import { textWidth } from '../svg/text-width.js';
import { amount, inkOf, type Pen } from './pen.js';

type Ink = ReturnType<typeof inkOf>;

export function strokeOfText(element: Element, text: string, pen: Pen): Stroke | undefined {
  const { matrix, properties } = pen;
  const [ink, size] = [inkOf(pen, 'fill'), amount(properties['font-size'])];
  const [x, y] = [numberAt(element, 'x'), numberAt(element, 'y') + numberAt(element, 'dy')];
  if (!ink || size * Math.hypot(matrix[0], matrix[1]) < 1) return undefined;
  // Releases anchor the same label in different ways, so both its ends are estimated.
  const width = textWidth(text.split('\n')[0]!, size);
  // Text that runs along a path has no place of its own.
  const start =
    (element.firstElementChild?.localName === 'textPath' ? NaN : x) -
    width * (ANCHOR_SHARES[properties['text-anchor'] ?? ''] ?? 0);
  const place = [...moved(matrix, [start, y]), ...moved(matrix, [start + width, y])];
  const family = properties['font-family']?.replace(/["']/g, '').replace(/,\s*/g, ', ');
  const face = [properties['font-weight'], properties['font-style']].filter(isUnusual);
  return { text, pen: [inWords(ink), ...face, family].join(' '), place: place.map(toPixels) };
}

function isUnusual(value: string | undefined): boolean {
  return value !== undefined && value !== 'normal' && value !== '400';
}

/** A mark that shows, with the colours that it is painted in. */
export function strokeOfMark(element: Element, pen: Pen): [Stroke, Rgba[]] | undefined {
  const isImage = element.localName === 'image' && pen.opacity > 0;
  const [fill, line] = [inkOf(pen, 'fill'), inkOf(pen, 'stroke')];
  if (!fill && !line && !isImage) return undefined;
  const outline = outlineOf(element);
  const { left, top, right, bottom, width, height } = boxAround(
    outline.map((point) => moved(pen.matrix, point)),
  );
  if (!(width + height > 0)) return undefined;
  // An arc is read as its chord, so that a round mark can seem flat.
  const isFilled = width * height > 0 || /a/i.test(pathOf(element));
  const inks = [isFilled ? fill : undefined, line];
  if (!inks[0] && !line && !isImage) return undefined;
  const { 'stroke-width': thickness, 'stroke-dasharray': pattern } = pen.properties;
  const dashes = pattern?.match(/[\d.]+/g)?.map((one) => Number(one).toFixed(2));
  const words = [
    inks[0] && `fill ${inWords(inks[0])}`,
    line && `line ${inWords(line)} ${amount(thickness).toFixed(2)}px`,
    line && dashes && `dashes ${dashes.join()}`,
  ];
  const place = [left, top, right, bottom, ...moved(pen.matrix, middleOf(outline))].map(toPixels);
  const stroke: Stroke = { pen: isImage ? IMAGE : words.filter(Boolean).join(', '), place };
  if (fill && !isFilled) stroke.isEmpty = true;
  return [stroke, inks.filter((ink) => typeof ink === 'object')];
}

function outlineOf(element: Element): readonly Point[] {
  const at = (name: string): number => numberAt(element, name);
  if (element.localName === 'circle') {
    return corners(at('cx') - at('r'), at('cy') - at('r'), 2 * at('r'), 2 * at('r'));
  }
  if (element.localName === 'rect' || element.localName === 'image') {
    const [first, second, third, fourth] = corners(at('x'), at('y'), at('width'), at('height'));
    return [first!, second!, fourth!, third!, first!];
  }
  return pointsOfPath(pathOf(element));
}

/** The centre of the line through the points, which does not depend on how finely it is divided. */
function middleOf(points: readonly Point[]): Point {
  let [x, y, total] = [0, 0, 0];
  for (let at = 1; at < points.length; at++) {
    const [from, to] = [points[at - 1]!, points[at]!];
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
    x += (length * (from[0] + to[0])) / 2;
    y += (length * (from[1] + to[1])) / 2;
    total += length;
  }
  return [x / total, y / total];
}

function inWords(ink: NonNullable<Ink>): string {
  return ink === 'pattern' ? ink : `rgba(${ink.slice(0, 3).join()},${ink[3].toFixed(2)})`;
}

function toPixels(value: number): number {
  return Math.round(value * 10) / 10;
}
