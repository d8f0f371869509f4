import { once } from 'node:events';
import { createRequire } from 'node:module';
import type { Worker } from 'node:worker_threads';
import { causeOf } from './errors.js';
import { migratePiece } from './migrate-piece.js';
import { failedOutcome, type Outcome, type Settings } from './outcome.js';
import type { Piece } from './pieces.js';
import { loadTools } from './tools.js';

export interface Pool {
  /** How many pieces are worth having under way. */
  capacity: number;
  /** Never rejects. */
  run(piece: Piece): Promise<Outcome>;
  close(): void;
}

const PIECES_AHEAD_PER_JOB = 4;

/** One job works in this thread. More work in threads of their own, each started when needed. */
export async function openPool(settings: Settings, jobs: number): Promise<Pool> {
  if (jobs === 1) {
    const tools = await loadTools(settings);
    return {
      capacity: 1,
      run: (piece) => migratePiece(piece, settings, tools),
      close: tools.close,
    };
  }
  const threads = await import('node:worker_threads');
  const entry = createRequire(import.meta.url).resolve('#dist/migrate-worker.js');
  return new Threads(jobs, () => {
    const worker = new threads.Worker(entry, { workerData: settings });
    // An exit in the middle of a piece has to end the wait for its answer.
    return worker
      .on('error', () => {})
      .on('exit', () => worker.emit('error', new Error('the worker stopped')));
  });
}

class Threads implements Pool {
  readonly capacity: number;
  /** A place for each job that is free: its worker, unless it has none yet. */
  readonly #free: (Worker | undefined)[];
  readonly #waiting: ((worker: Worker | undefined) => void)[] = [];

  constructor(
    jobs: number,
    private readonly start: () => Worker,
  ) {
    this.capacity = jobs * PIECES_AHEAD_PER_JOB;
    this.#free = Array.from({ length: jobs });
  }

  async run(piece: Piece): Promise<Outcome> {
    let worker =
      this.#free.length > 0
        ? this.#free.pop()
        : await new Promise<Worker | undefined>((resolve) => this.#waiting.push(resolve));
    try {
      if (!worker || worker.threadId < 0) worker = this.start();
      // A copy of the piece's own bytes, not of the larger buffer that they are a view of.
      const bytes = new Uint8Array(piece.bytes);
      worker.postMessage({ ...piece, bytes }, [bytes.buffer]);
      return ((await once(worker, 'message')) as [Outcome])[0];
    } catch (error) {
      worker = undefined;
      return failedOutcome(piece, 'read', causeOf(error));
    } finally {
      const next = this.#waiting.shift();
      if (next) next(worker);
      else this.#free.push(worker);
    }
  }

  close(): void {
    for (const worker of this.#free) worker?.postMessage(null);
  }
}
