import { setImmediate } from 'node:timers/promises';
import { Backlog, type Pending } from './backlog.js';
import type { Destination, OpenDestination } from '../io/destinations.js';
import { causeOf } from '../io/errors.js';
import type { Input } from '../io/inputs.js';
import { fail, failedOutcome, type PieceOutcome } from './outcome.js';
import type { Settings } from './settings.js';
import { mayBeLines, Reader, type Piece } from '../io/pieces.js';
import { openPool, type Pool } from './pool.js';
import { inShard } from './shard.js';

/** Hears of each piece in the order of the inputs, and keeps only what it needs. */
export interface Reporter {
  add(file: string, outcome: PieceOutcome): Promise<void>;
  /** `edited` says whether the file's bytes change, or would. */
  endFile(edited: boolean): void;
}

export interface Batch {
  inputs: readonly Input[];
  settings: Settings;
  jobs: number;
  destination?: OpenDestination;
  reporter: Reporter;
}

/** Few enough to share out a short file when each figure takes a tenth of a second to draw. */
const LINES_PER_VERIFIED_PIECE = 4;
const ROOM_FOR_A_FILE = 8 * 2 ** 20;

/** Migrates the inputs. Pieces are read ahead for the pool, but written and reported in order. */
export async function run(plan: Batch): Promise<void> {
  const pool = await openPool(plan.settings, plan.jobs);
  const backlog = new Backlog(plan.jobs, pool.capacity);
  // Only a destination needs a piece's bytes later, by when the next file may have been read.
  const keepsBytes = plan.destination && pool.capacity > 1;
  const room = keepsBytes ? undefined : Buffer.allocUnsafeSlow(ROOM_FOR_A_FILE);
  try {
    for (const [position, input] of plan.inputs.entries()) {
      for await (const step of stepsFor(input, position, plan, pool, room)) {
        backlog.add(step);
        while (backlog.isDue) await backlog.finishFirst();
      }
    }
    while (!backlog.isEmpty) await backlog.finishFirst();
  } finally {
    await pool.close();
  }
}

/** Starts work on each piece of an input, and yields what is left to do once it is its turn. */
async function* stepsFor(
  input: Input,
  position: number,
  plan: Batch,
  pool: Pool,
  room: Buffer | undefined,
): AsyncGenerator<Pending> {
  const { shard, verify } = plan.settings;
  let isOwn = inShard(position, shard);
  // Every shard takes its own lines of JSON Lines.
  if (!isOwn && !mayBeLines(input.path)) return;

  const delivery = new Delivery(input.path, plan.reporter);
  try {
    if (input.problem !== undefined) throw new Error(input.problem);
    const reader = new Reader(input.path, room);
    delivery.destination = plan.destination?.(input, reader.stats!);
    for await (const piece of reader.pieces(verify ? LINES_PER_VERIFIED_PIECE : undefined)) {
      isOwn ||= piece.line !== undefined;
      if (!isOwn) return;
      const outcome = pool.run(piece);
      const finish = async (): Promise<void> => delivery.add(piece, await outcome);
      yield { finish, work: outcome, bytes: piece.bytes.length };
      if (piece.container === 'unread' && !plan.destination) break;
    }
    yield { finish: () => delivery.end() };
  } catch (error) {
    if (isOwn) yield { finish: () => delivery.end(causeOf(error)) };
  }
}

/** Writes and reports the pieces of one input. */
class Delivery {
  destination: Destination | undefined;
  #edited = false;
  #writeError: string | undefined;

  constructor(
    private readonly file: string,
    private readonly reporter: Reporter,
  ) {}

  async add(piece: Piece, outcome: PieceOutcome): Promise<void> {
    const isWriting = this.destination !== undefined;
    await this.#write((destination) => destination.add(piece.bytes, outcome.output));
    const isWhole = piece.container !== 'lines' && piece.container !== 'unread';
    if (isWhole) await this.#commit();
    const error = this.#writeError;
    const unwritten = error ? outcome.figures.filter(({ changes }) => changes.length > 0) : [];
    for (const report of unwritten) fail(report, 'write', [error!]);
    // Earlier lines of JSON Lines are reported already, so there the file gets a failure of its own.
    if (unwritten.length > 0 && isWhole) this.#writeError = undefined;
    this.#edited ||= outcome.edited && !error;
    await this.reporter.add(this.file, outcome);
    // Reads and writes are synchronous, so the signals that writing listens for are only heard here.
    if (isWriting) await setImmediate();
  }

  async end(readError?: string): Promise<void> {
    if (readError === undefined) await this.#commit();
    else this.destination?.discard();
    const message = readError ?? this.#writeError;
    if (message !== undefined) {
      const rule = readError ? 'read' : 'write';
      await this.reporter.add(this.file, failedOutcome({ file: this.file }, rule, message));
    }
    this.reporter.endFile(this.#edited && message === undefined);
  }

  async #commit(): Promise<void> {
    await this.#write((destination) => destination.commit());
    this.destination = undefined;
  }

  async #write(action: (destination: Destination) => void | Promise<void>): Promise<void> {
    if (!this.destination) return;
    try {
      await action(this.destination);
    } catch (error) {
      this.destination.discard();
      this.destination = undefined;
      this.#writeError = `the file was not written: ${causeOf(error)}`;
    }
  }
}
