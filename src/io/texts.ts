import { isUtf8 } from 'node:buffer';
import { decode, endOfLine, type Decoded } from './encoding.js';
import type { TextPiece } from './pieces.js';

export const NOT_UTF8 =
  'this is not UTF-8, so it was read as Windows-1252; if it is another code page, convert it first';

/** A stretch of a piece in one encoding. */
export interface Run extends Decoded {
  line: number;
}

/** Lines of a database export can differ in encoding, so those that do are decoded one by one. */
export function runsOf({ bytes, units, container, line = 1 }: TextPiece): Run[] {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (container !== 'lines' || units !== 'bytes' || isUtf8(buffer)) {
    return [{ ...decode(buffer, units, container.endsWith('html')), line }];
  }
  const runs: Run[] = [];
  for (let start = 0, end; start < buffer.length; start = end) {
    end = endOfLine(buffer, start, units);
    if (end < 0) end = buffer.length;
    runs.push({ ...decode(buffer.subarray(start, end), units), line: line + runs.length });
  }
  return runs;
}
