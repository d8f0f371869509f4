import type { DOMWindow } from 'jsdom';

/** Adds the browser features that plotly.js calls and jsdom lacks. None affects `calcdata`. */
export function addStandIns(window: DOMWindow): void {
  Object.assign(window, { TextDecoder, TextEncoder });
  Object.assign(window.URL, { createObjectURL: () => '', revokeObjectURL: () => {} });
  Object.assign(window.HTMLCanvasElement.prototype, {
    getContext: (kind: string) => (kind === '2d' ? blankCanvas() : null),
    toDataURL: () => 'data:,',
  });
  Object.assign(window.SVGElement.prototype, {
    getBBox: () => ({ x: 0, y: 0, width: 0, height: 0 }),
    getComputedTextLength: () => 0,
    getTotalLength: () => 0,
    getPointAtLength: () => ({ x: 0, y: 0 }),
  });
  // Animations need not wait for a screen that is not there.
  window.requestAnimationFrame = (run) => window.setTimeout(() => run(window.performance.now()));
  window.cancelAnimationFrame = (id) => window.clearTimeout(id);
}

/** A 2D context that accepts everything and paints nothing. */
function blankCanvas(): object {
  const pixels = (width: number, height: number): object => ({
    data: new Uint8ClampedArray(width * height * 4),
  });
  const answers: Record<string | symbol, unknown> = {
    createImageData: pixels,
    getImageData: (_x: number, _y: number, width: number, height: number) => pixels(width, height),
    measureText: () => ({ width: 0 }),
  };
  return new Proxy(answers, { get: (known, key) => known[key] ?? ((): void => {}) });
}
