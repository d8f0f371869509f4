import type { DOMWindow } from 'jsdom';
import {
  IDENTITY,
  moved,
  multiplied,
  parseTransform,
  pointsOfPath,
  strokesOf,
  walk,
  type Matrix,
  type Point,
} from './shapes.js';
import { textWidth } from './text-width.js';

const [ASCENT, DESCENT] = [0.905, 0.212];
export const ANCHOR_SHARES: Record<string, number> = { middle: 0.5, end: 1 };
const NOT_LAID_OUT = ['defs', 'clipPath', 'pattern'];

/** Lets plotly.js measure its SVG, which it needs to place legends, labels and margins. */
export function addGeometry(window: DOMWindow): void {
  let last = { path: '', strokes: [] as Point[][] };
  // A contour is asked for hundreds of points in a row.
  const strokes = (element: Element): Point[][] => {
    const path = pathOf(element);
    if (path !== last.path) last = { path, strokes: strokesOf(path) };
    return last.strokes;
  };
  const methods: ThisType<SVGElement> & object = {
    getBBox() {
      return boxAround(outlineOf(this));
    },
    getBoundingClientRect() {
      const toPage = matrixToPage(this);
      return boxAround(outlineOf(this).map((point) => moved(toPage, point)));
    },
    getComputedTextLength() {
      return widthOf(this);
    },
    getTotalLength() {
      return walk(strokes(this), Infinity).walked;
    },
    getPointAtLength(distance: number) {
      const [x, y] = walk(strokes(this), Math.max(0, distance)).point;
      return { x, y };
    },
  };
  Object.assign(window.SVGElement.prototype, methods);
}

export function boxAround(points: readonly Point[]): Omit<DOMRect, 'toJSON'> {
  let [left, top] = points[0] ?? [0, 0];
  let [right, bottom] = [left, top];
  for (const point of points) {
    left = Math.min(left, point[0]);
    right = Math.max(right, point[0]);
    top = Math.min(top, point[1]);
    bottom = Math.max(bottom, point[1]);
  }
  return { x: left, y: top, left, top, right, bottom, width: right - left, height: bottom - top };
}

function ownMatrix(element: Element): Matrix {
  return parseTransform(element.getAttribute('transform') ?? '');
}

function matrixToPage(element: Element | null): Matrix {
  return element ? multiplied(matrixToPage(element.parentElement), ownMatrix(element)) : IDENTITY;
}

export function numberAt(element: Element, name: string): number {
  return parseFloat(element.getAttribute(name) ?? '') || 0;
}

export function corners(x: number, y: number, width: number, height: number): Point[] {
  return [x, x + width].flatMap((side): Point[] => [
    [side, y],
    [side, y + height],
  ]);
}

export function pathOf(element: Element): string {
  const at = (name: string): number => numberAt(element, name);
  if (element.localName === 'line') return `M${at('x1')},${at('y1')}L${at('x2')},${at('y2')}`;
  return element.getAttribute('d') ?? '';
}

/** Points that span what an element paints, in its own coordinates. */
function outlineOf(element: SVGElement): readonly Point[] {
  const { localName } = element;
  if (NOT_LAID_OUT.includes(localName) || element.style?.display === 'none') return [];
  const at = (name: string): number => numberAt(element, name);
  if (localName === 'text') return outlineOfText(element);
  if (localName === 'path' || localName === 'line') return pointsOfPath(pathOf(element));
  if (['rect', 'image', 'svg'].includes(localName)) {
    return corners(at('x'), at('y'), at('width'), at('height'));
  }
  return Array.from(element.children).flatMap((child) => {
    const matrix = ownMatrix(child);
    return outlineOf(child as SVGElement).map((point) => moved(matrix, point));
  });
}

function outlineOfText(text: SVGElement): Point[] {
  if (!text.textContent) return [];
  const size = fontSizeOf(text);
  const share = ANCHOR_SHARES[inherited(text, 'text-anchor')] ?? 0;
  const lines = Array.from(text.children).filter((child) => child.classList.contains('line'));
  return (lines.length > 0 ? (lines as SVGElement[]) : [text]).flatMap((line) => {
    const at = (name: string): number => numberAt(line.hasAttribute(name) ? line : text, name);
    const unit = line.getAttribute('dy')?.endsWith('em') ? size : 1;
    const [width, baseline] = [widthOf(line), at('y') + numberAt(line, 'dy') * unit];
    const height = (ASCENT + DESCENT) * size;
    return corners(at('x') - share * width, baseline - ASCENT * size, width, height);
  });
}

function widthOf(element: SVGElement): number {
  const isBold = /bold|[6-9]00/.test(inherited(element, 'font-weight'));
  let width = 0;
  for (const node of element.childNodes) {
    width +=
      node.nodeType === node.TEXT_NODE
        ? textWidth(node.nodeValue!, fontSizeOf(element), isBold)
        : widthOf(node as SVGElement);
  }
  return width;
}

function stated(element: Element, property: string): string {
  const { style } = element as Partial<SVGElement>;
  return style?.getPropertyValue(property) || (element.getAttribute(property) ?? '');
}

function inherited(element: Element | null, property: string): string {
  return element ? stated(element, property) || inherited(element.parentElement, property) : '';
}

function fontSizeOf(element: Element | null): number {
  if (!element) return 16;
  const size = stated(element, 'font-size');
  const share = size.endsWith('%')
    ? parseFloat(size) / 100
    : size.endsWith('em') && parseFloat(size);
  return (!share && parseFloat(size)) || (share || 1) * fontSizeOf(element.parentElement);
}
