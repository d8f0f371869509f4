import { closeSync, fstatSync, openSync, readFileSync, readSync, type BigIntStats } from 'node:fs';
import {
  containerByContent,
  containerByName,
  isJsonLines,
  LINES_TO_DETECT,
  type Container,
} from '../formats/detect.js';
import { decode, endOfLine, unitsOf, type Units } from './encoding.js';
import { STDIN } from './inputs.js';

/** What is worked on at once: a whole file, or some lines of JSON Lines. */
export interface Piece {
  file: string;
  container: Container;
  units: Units;
  bytes: Uint8Array;
  /** The number of its first line, from 1. */
  line: number;
}

const MEGABYTE = 2 ** 20;
/** A text, its parsed value and its edited copy all have to fit in memory. */
export const LARGEST_TEXT = 256 * MEGABYTE;
const CHUNK = MEGABYTE / 16;
const LINES_PER_PIECE = 500;

export function asBuffer({ buffer, byteOffset, byteLength }: Uint8Array): Buffer {
  return Buffer.from(buffer, byteOffset, byteLength);
}

/** One input, opened for reading. */
export class Reader {
  /** As the file was when it was opened. Undefined for standard input. */
  readonly stats: BigIntStats | undefined;
  readonly #descriptor: number | undefined;
  readonly #file: string;

  constructor(path: string) {
    this.#file = path;
    if (path === STDIN) return;
    this.#descriptor = openSync(path, 'r');
    this.stats = fstatSync(this.#descriptor, { bigint: true });
  }

  /** JSON Lines come in pieces, so that memory does not grow with the file. */
  async *pieces(linesPerPiece = LINES_PER_PIECE): AsyncGenerator<Piece> {
    try {
      const named = containerByName(this.#file);
      const isOneText = named && named !== 'lines' && !/\.json$/i.test(this.#file);
      const chunks = isOneText ? this.#whole() : this.#chunks();
      const head = await take(chunks, isOneText ? 0 : LINES_TO_DETECT);
      const units = unitsOf(head);
      const container = isOneText || named === 'lines' ? named : detect(head, units, named);
      const piece = { file: this.#file, container, units };
      if (container === 'lines') {
        for await (const lines of linesOf(head, chunks, units, linesPerPiece))
          yield { ...piece, ...lines };
      } else {
        checkSize(Number(this.stats?.size ?? 0));
        yield { ...piece, bytes: await take(chunks, Infinity, head), line: 1 };
      }
    } finally {
      if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    }
  }

  async *#whole(): AsyncGenerator<Buffer> {
    checkSize(Number(this.stats!.size));
    yield readFileSync(this.#descriptor!);
  }

  async *#chunks(): AsyncGenerator<Buffer> {
    if (this.#descriptor === undefined) return yield* process.stdin;
    for (;;) {
      const chunk = Buffer.allocUnsafeSlow(CHUNK);
      const length = readSync(this.#descriptor, chunk);
      if (length === 0) return;
      yield chunk.subarray(0, length);
    }
  }
}

function checkSize(bytes: number): void {
  if (bytes <= LARGEST_TEXT) return;
  const limit = `${LARGEST_TEXT / MEGABYTE} MB`;
  throw new Error(`a file, or a line of JSON Lines, may be at most ${limit}, and this is larger`);
}

/** Reads on from `start` until `lines` more line feeds have come, or the end. */
async function take(chunks: AsyncIterator<Buffer>, lines: number, start?: Buffer): Promise<Buffer> {
  const taken = start ? [start] : [];
  let [size, seen] = [start?.length ?? 0, 0];
  do {
    const { done, value } = await chunks.next();
    if (done) break;
    taken.push(value);
    checkSize((size += value.length));
    for (let at = -1; seen < lines && lines < Infinity && (at = value.indexOf(10, at + 1)) >= 0;)
      seen++;
  } while (seen < lines);
  return taken.length === 1 ? taken[0]! : Buffer.concat(taken);
}

function detect(head: Buffer, units: Units, named: Container | undefined): Container {
  const { text } = decode(units === 'bytes' ? head : head.subarray(0, head.length & ~1), units);
  if (named === undefined) return containerByContent(text);
  return isJsonLines(text) ? 'lines' : named;
}

async function* linesOf(
  head: Buffer,
  chunks: AsyncIterator<Buffer>,
  units: Units,
  most: number,
): AsyncGenerator<Pick<Piece, 'bytes' | 'line'>> {
  let [rest, line] = [head, 1];
  for (;;) {
    let [end, count] = [0, 0];
    for (let next; count < most && (next = endOfLine(rest, end, units)) > 0; count++) end = next;
    if (count > 0) {
      yield { bytes: rest.subarray(0, end), line };
      [rest, line] = [rest.subarray(end), line + count];
      continue;
    }
    const more = await take(chunks, 1, rest);
    if (more.length === rest.length) break;
    rest = more;
  }
  if (rest.length > 0 || line === 1) yield { bytes: rest, line };
}
