import { migratePiece } from './migrate-piece.js';
import type { PieceOutcome } from './outcome.js';
import type { Settings } from './settings.js';
import type { Piece } from '../io/pieces.js';
import { loadTools, type Tools } from './tools.js';

export interface Pool {
  /** How many pieces are worth having under way. */
  capacity: number;
  /** Those of this thread. */
  tools: Tools;
  /** Has read the piece's bytes by the time it returns. Never rejects. */
  run(piece: Piece): Promise<PieceOutcome>;
  close(): Promise<void>;
}

/** Drawing is slow and even. Without it, this thread has to get past a helper's slowest batch. */
const PIECES_AHEAD_PER_JOB = { verifying: 4, migrating: 256 };

/**
 * This thread is the first job, and takes each piece that no helper has room for. When verifying, the
 * jobs are the processes that draw, and one thread is enough to keep them busy.
 */
export async function openPool(settings: Settings, jobs: number): Promise<Pool> {
  const tools = await loadTools(settings, jobs);
  const helpers =
    settings.verify || jobs === 1
      ? []
      : (await import('./helper.js')).startHelpers(jobs - 1, settings);
  const ahead = PIECES_AHEAD_PER_JOB[settings.verify ? 'verifying' : 'migrating'];
  return {
    capacity: jobs === 1 ? 1 : jobs * ahead,
    tools,
    run(piece) {
      for (const helper of helpers) {
        const outcome = helper.offer(piece);
        if (outcome) return outcome;
      }
      return migratePiece(piece, settings, tools);
    },
    close() {
      for (const helper of helpers) helper.close();
      return tools.close();
    },
  };
}
