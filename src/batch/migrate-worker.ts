// The thread of a helper. It ends when its port is closed.
import { on } from 'node:events';
import { workerData } from 'node:worker_threads';
import type { Answer, Parcel, Setup } from './helper.js';
import { migratePiece } from './migrate-piece.js';
import type { PieceOutcome } from './outcome.js';
import { loadPlugins } from './plugins.js';
import { loadTools } from './tools.js';

const { settings, port } = workerData as Setup;
// The main thread has loaded them too, and shown their warnings.
await loadPlugins(settings.plugins, () => {});
const tools = await loadTools(settings, 1);
port.postMessage(null);
void answerInOrder();

async function answerInOrder(): Promise<void> {
  for await (const [{ pieces, tray }] of on(port, 'message') as AsyncIterable<[Parcel]>) {
    const start = performance.now();
    const outcomes: PieceOutcome[] = [];
    for (const piece of pieces) outcomes.push(await migratePiece(piece, settings, tools));
    const answer: Answer = { outcomes, tray, milliseconds: performance.now() - start };
    port.postMessage(answer, [tray]);
  }
}
