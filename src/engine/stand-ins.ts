import type { DOMWindow } from 'jsdom';
import { parseTransform } from './svg/shapes.js';

/** Adds the browser features that plotly.js calls and jsdom lacks. None affects `calcdata`. */
export function addStandIns(window: DOMWindow): void {
  Object.assign(window, {
    TextDecoder,
    TextEncoder,
    CanvasRenderingContext2D: class {},
    Path2D: class {},
    // The maps put a megabyte of code for their workers into one, which jsdom is slow to take.
    Blob: class {},
  });
  Object.assign(window.URL, { createObjectURL: () => '', revokeObjectURL: () => {} });
  Object.assign(window.HTMLCanvasElement.prototype, {
    getContext: (kind: string) => (kind === '2d' ? blankCanvas(window) : null),
    toDataURL: () => 'data:,',
  });
  Object.assign(window.SVGElement.prototype, {
    getBBox: () => ({ x: 0, y: 0, width: 0, height: 0 }),
    getComputedTextLength: () => 0,
    getTotalLength: () => 0,
    // Far off the plot, so that no contour is found to have room for a label.
    getPointAtLength: () => ({ x: -1e4, y: -1e4 }),
    getCTM: () => ({ a: 1, b: 0, c: 0, d: 1, e: 0, f: 0 }),
  });
  addTransforms(window);
  loadImages(window);
  // Animations need not wait for a screen that is not there.
  window.requestAnimationFrame = (run) => window.setTimeout(() => run(window.performance.now()));
  window.cancelAnimationFrame = (id) => window.clearTimeout(id);
}

/** A table reads this once a cell has markup or wraps, and so does a slider's grip as it glides. */
function addTransforms(window: DOMWindow): void {
  Object.defineProperty(window.SVGElement.prototype, 'transform', {
    get(this: SVGElement) {
      const text = this.getAttribute('transform');
      const [a, b, c, d, e, f] = parseTransform(text ?? '');
      return { baseVal: { consolidate: () => (text ? { matrix: { a, b, c, d, e, f } } : null) } };
    },
  });
}

/** plotly.js waits for a layout image to load or fail, and in jsdom it would do neither. It loads blank. */
function loadImages(window: DOMWindow): void {
  Object.defineProperty(window.HTMLImageElement.prototype, 'src', {
    set(this: HTMLImageElement) {
      window.setTimeout(() => this.dispatchEvent(new window.Event('load')));
    },
  });
}

/** A 2D context that accepts everything and paints nothing. */
function blankCanvas(window: DOMWindow): object {
  const pixels = (width: number, height: number): object => ({
    data: new window.Uint8ClampedArray(width * height * 4),
  });
  const answers: Record<string | symbol, unknown> = {
    // WebGL marker symbols are traced from the canvas's pixels, and one pixel is quickly traced.
    canvas: { width: 1, height: 1 },
    createImageData: pixels,
    getImageData: (_x: number, _y: number, width: number, height: number) => pixels(width, height),
    measureText: () => ({ width: 0 }),
  };
  Object.setPrototypeOf(answers, window.CanvasRenderingContext2D.prototype);
  return new Proxy(answers, { get: (known, key) => known[key] ?? ((): void => {}) });
}
