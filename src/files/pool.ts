import { once } from 'node:events';
import { createRequire } from 'node:module';
import type { Worker } from 'node:worker_threads';
import { causeOf } from './errors.js';
import { migratePiece } from './migrate-piece.js';
import { failedOutcome, type Outcome, type Settings } from './outcome.js';
import type { Piece } from './pieces.js';
import { loadTools } from './tools.js';
import { Turns } from './turns.js';

export interface Pool {
  /** How many pieces are worth having under way. */
  capacity: number;
  /** Never rejects. */
  run(piece: Piece): Promise<Outcome>;
  close(): void;
}

const PIECES_AHEAD_PER_JOB = 4;
/** Little outlives a figure, and the default of 48 MB would be most of a worker's memory. */
const resourceLimits = { maxYoungGenerationSizeMb: 12 };

/**
 * A thread does one job, or two when verifying: they share its source and target release, which
 * takes half the memory and warming up of a thread each. A single thread is this one.
 */
export async function openPool(settings: Settings, jobs: number): Promise<Pool> {
  const drawings = settings.verify && jobs % 2 === 0 ? 2 : 1;
  if (jobs === drawings) {
    const tools = await loadTools(settings, drawings);
    return {
      // With a second piece under way, neither release waits for the other.
      capacity: drawings === 1 ? 1 : PIECES_AHEAD_PER_JOB,
      run: (piece) => migratePiece(piece, settings, tools),
      close: tools.close,
    };
  }
  const threads = await import('node:worker_threads');
  const entry = createRequire(import.meta.url).resolve('#dist/migrate-worker.js');
  return new Threads(jobs / drawings, () => {
    const worker = new threads.Worker(entry, {
      workerData: { settings, drawings },
      resourceLimits,
    });
    // An exit in the middle of a piece has to end the wait for its answer.
    return worker
      .on('error', () => {})
      .on('exit', () => worker.emit('error', new Error('the worker stopped')));
  });
}

/** Each worker is started when it is first needed. */
class Threads implements Pool {
  readonly capacity: number;
  readonly #places: Turns<{ worker?: Worker }>;

  constructor(
    count: number,
    private readonly start: () => Worker,
  ) {
    this.capacity = count * PIECES_AHEAD_PER_JOB;
    this.#places = new Turns(Array.from({ length: count }, () => ({})));
  }

  run(piece: Piece): Promise<Outcome> {
    return this.#places.use(async (place) => {
      try {
        if (!place.worker || place.worker.threadId < 0) place.worker = this.start();
        // A copy of the piece's own bytes, not of the larger buffer that they are a view of.
        const bytes = new Uint8Array(piece.bytes);
        place.worker.postMessage({ ...piece, bytes }, [bytes.buffer]);
        return ((await once(place.worker, 'message')) as [Outcome])[0];
      } catch (error) {
        place.worker = undefined;
        return failedOutcome(piece, 'read', causeOf(error));
      }
    });
  }

  close(): void {
    for (const { worker } of this.#places.free) worker?.postMessage(null);
  }
}
