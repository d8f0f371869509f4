import { constants, crc32, deflateSync } from 'node:zlib';
import type { DOMWindow } from 'jsdom';
import { parseLenientColor } from '../../figure/color.js';
import type { Internals } from '../plotly-types.js';

const PNG_SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
const DIFFERENCE_FROM_ROW_ABOVE = 2;

/** Makes canvases keep what heatmaps paint on them: filled rectangles, or pixels. Returns its undoing. */
export function addCanvas(window: DOMWindow): () => void {
  const prototype = window.HTMLCanvasElement.prototype as Internals;
  const { getContext, toDataURL } = prototype;
  const painted = new WeakMap<HTMLCanvasElement, Uint8Array>();
  const pixelsOf = (canvas: HTMLCanvasElement): Uint8Array => {
    if (!painted.has(canvas)) painted.set(canvas, new Uint8Array(canvas.width * canvas.height * 4));
    return painted.get(canvas)!;
  };
  prototype.getContext = function (this: HTMLCanvasElement, kind: string): unknown {
    const context: Internals | null = getContext.call(this, kind);
    if (!context) return null;
    context.putImageData = ({ data }: ImageData): void => pixelsOf(this).set(data);
    context.fillRect = (x: number, y: number, width: number, height: number): void => {
      const [red, green, blue, alpha] = parseLenientColor(context.fillStyle) ?? [0, 0, 0, 0];
      const [left, right] = span(x, width, this.width);
      const [top, bottom] = span(y, height, this.height);
      const [pixel, pixels] = [Buffer.from([red, green, blue, alpha * 255]), pixelsOf(this)];
      const row = Buffer.alloc((right - left) * 4, pixel);
      for (let at = top; at < bottom; at++) pixels.set(row, (at * this.width + left) * 4);
    };
    return context;
  };
  prototype.toDataURL = function (this: HTMLCanvasElement): string {
    if (!painted.has(this)) return 'data:,';
    const png = encodePng(pixelsOf(this), this.width, this.height);
    return `data:image/png;base64,${png.toString('base64')}`;
  };
  return () => Object.assign(prototype, { getContext, toDataURL });
}

function span(start: number, length: number, limit: number): [number, number] {
  const within = (edge: number): number => Math.max(0, Math.min(limit, Math.round(edge) || 0));
  const [first, second] = [within(start), within(start + length)];
  return [Math.min(first, second), Math.max(first, second)];
}

function encodePng(pixels: Uint8Array, width: number, height: number): Buffer {
  const stride = width * 4;
  const rows = Buffer.alloc((stride + 1) * height, DIFFERENCE_FROM_ROW_ABOVE);
  for (let at = 0; at < pixels.length; at++) {
    rows[at + Math.floor(at / stride) + 1] = pixels[at]! - (pixels[at - stride] ?? 0);
  }
  // Eight bits for each of red, green, blue and alpha.
  const header = Buffer.concat([word(width), word(height), Buffer.from([8, 6, 0, 0, 0])]);
  // The default strategy gives other bytes on other processors.
  const packed = deflateSync(rows, { strategy: constants.Z_RLE });
  const end = chunk('IEND', Buffer.alloc(0));
  return Buffer.concat([PNG_SIGNATURE, chunk('IHDR', header), chunk('IDAT', packed), end]);
}

function chunk(type: string, data: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([word(data.length), body, word(crc32(body))]);
}

function word(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}
