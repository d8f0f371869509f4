import { closeSync, fstatSync, openSync, readSync, type BigIntStats } from 'node:fs';
import {
  containerByContent,
  containerByName,
  isIndentedJson,
  isJsonLines,
  LINES_TO_DETECT,
  type Container,
} from '../formats/detect.js';
import { decode, endOfLine, unitsOf, whyNotText, type Units } from './encoding.js';
import { STDIN } from './inputs.js';

/** What is worked on at once: a whole file, or some lines of JSON Lines. */
export interface TextPiece {
  file: string;
  container: Container;
  units: Units;
  bytes: Uint8Array;
  /** For JSON Lines, the number of its first line, from 1. */
  line?: number;
}

/** Bytes that can only be passed through. The first such piece of a file says why. */
interface UnreadPiece extends Pick<TextPiece, 'file' | 'bytes' | 'line'> {
  container: 'unread';
  problem?: string;
}

export type Piece = TextPiece | UnreadPiece;

const MEGABYTE = 2 ** 20;
/** A text, its parsed value and its edited copy all have to fit in memory. */
export const LARGEST_TEXT = 256 * MEGABYTE;
const TOO_LARGE = `larger than the limit of ${LARGEST_TEXT / MEGABYTE} MB`;
const CHUNK = MEGABYTE / 16;
const LINES_PER_PIECE = 500;

/** A `.json` file may be JSON Lines, and the other way round, so there the content decides. */
export function mayBeLines(path: string): boolean {
  return (containerByName(path) ?? 'lines') === 'lines' || /\.json$/i.test(path);
}

/** One input, opened for reading. */
export class Reader {
  /** As the file was when it was opened. Undefined for standard input. */
  readonly stats: BigIntStats | undefined;
  readonly #descriptor: number | undefined;
  readonly #stdin: AsyncIterator<Buffer> | undefined;
  /** Read, and not yet handed out. */
  #held: Buffer = Buffer.alloc(0);
  #hasEnded = false;

  /** `room` is read into instead of new memory, so it is for one reader at a time. */
  constructor(
    private readonly file: string,
    private room?: Buffer,
  ) {
    if (file === STDIN) this.#stdin = process.stdin[Symbol.asyncIterator]();
    else {
      this.#descriptor = openSync(file, 'r');
      this.stats = fstatSync(this.#descriptor, { bigint: true });
    }
  }

  /** JSON Lines come in pieces, so that memory does not grow with the file. */
  async *pieces(linesPerPiece = LINES_PER_PIECE): AsyncGenerator<Piece> {
    try {
      const size = Number(this.stats?.size ?? 0);
      // Most files take one read, and a spare byte shows that it reached the end.
      const isAtOnce = size > 0 && size <= (mayBeLines(this.file) ? CHUNK : LARGEST_TEXT);
      await this.#fill(mayBeLines(this.file) ? LINES_TO_DETECT : 0, isAtOnce ? size + 1 : CHUNK);
      const problem = whyNotText(this.#held);
      if (problem) return yield* this.#unread(problem);
      const units = unitsOf(this.#held);
      const container = this.#detect(units);
      if (container === 'lines') return yield* this.#lines(units, linesPerPiece);
      if (size <= LARGEST_TEXT) await this.#fill(Infinity);
      if (Math.max(size, this.#held.length) > LARGEST_TEXT)
        yield* this.#unread(`this file is ${TOO_LARGE}`);
      else yield { file: this.file, container, units, bytes: this.#held };
    } finally {
      if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    }
  }

  #detect(units: Units): Container {
    const named = containerByName(this.file);
    if (!mayBeLines(this.file)) return named!;
    const { text } = decode(
      this.#held.subarray(0, units === 'bytes' ? undefined : this.#held.length & ~1),
      units,
    );
    if (named === undefined) return containerByContent(text);
    if (named === 'lines') return isIndentedJson(text) ? 'json' : named;
    return isJsonLines(text) ? 'lines' : named;
  }

  async *#lines(units: Units, most: number): AsyncGenerator<Piece> {
    const piece = { file: this.file, container: 'lines', units } as const;
    let line = 1;
    for (;;) {
      let [end, count] = [0, 0];
      for (let next; count < most && (next = endOfLine(this.#held, end, units)) > 0; count++)
        end = next;
      if (count > 0) yield { ...piece, bytes: this.#take(end), line };
      else if (this.#hasEnded) break;
      else if (this.#held.length <= LARGEST_TEXT) await this.#fill(1);
      else return yield* this.#unread(`this line is ${TOO_LARGE}, so reading stopped here`, line);
      line += count;
    }
    if (this.#held.length > 0 || line === 1) yield { ...piece, bytes: this.#held, line };
  }

  async *#unread(problem: string, line?: number): AsyncGenerator<Piece> {
    const piece = { file: this.file, container: 'unread' } as const;
    yield { ...piece, bytes: this.#take(), problem, line };
    while (!this.#hasEnded) {
      await this.#fill(0, MEGABYTE);
      yield { ...piece, bytes: this.#take() };
    }
  }

  #take(length = this.#held.length): Buffer {
    const taken = this.#held.subarray(0, length);
    this.#held = this.#held.subarray(length);
    return taken;
  }

  /** Reads on until `lines` more line feeds have come, or the end, or the limit. */
  async #fill(lines: number, chunkSize = CHUNK): Promise<void> {
    const chunks = this.#held.length > 0 ? [this.#held] : [];
    let [size, seen] = [this.#held.length, 0];
    while (!this.#hasEnded && size <= LARGEST_TEXT) {
      const chunk = this.#stdin ? await this.#nextOfStdin() : this.#nextOfFile(chunkSize);
      chunks.push(chunk);
      size += chunk.length;
      if (lines === Infinity) continue;
      for (let at = -1; seen < lines && (at = chunk.indexOf(10, at + 1)) >= 0;) seen++;
      if (seen === lines) break;
    }
    this.#held = chunks.length === 1 ? chunks[0]! : Buffer.concat(chunks);
  }

  async #nextOfStdin(): Promise<Buffer> {
    const { done = false, value } = await this.#stdin!.next();
    this.#hasEnded = done;
    return done ? Buffer.alloc(0) : value;
  }

  #nextOfFile(size: number): Buffer {
    const chunk = this.room && size <= this.room.length ? this.room : Buffer.allocUnsafe(size);
    this.room = undefined;
    let filled = 0;
    while (filled < size && !this.#hasEnded) {
      const length = readSync(this.#descriptor!, chunk, filled, size - filled, null);
      this.#hasEnded = length === 0;
      filled += length;
    }
    return chunk.subarray(0, filled);
  }
}
