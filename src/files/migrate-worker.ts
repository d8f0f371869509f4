import { parentPort, workerData } from 'node:worker_threads';
import { migratePiece } from './migrate-piece.js';
import type { Settings } from './outcome.js';
import type { Piece } from './pieces.js';
import { loadPlugins } from './plugins.js';
import { loadTools } from './tools.js';

const { settings, drawings } = workerData as { settings: Settings; drawings: number };
// The main thread has loaded them too, and shown their warnings.
await loadPlugins(settings.plugins, () => {});
const tools = await loadTools(settings, drawings);

// The pool sends the next piece only after the answer, and null when there are no more.
parentPort!.on('message', async (piece: Piece | null) => {
  if (piece) return parentPort!.postMessage(await migratePiece(piece, settings, tools));
  tools.close();
  parentPort!.close();
});
