import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import type { Input } from './inputs.js';

/** Each job has a heap of its own, so more are used only when asked for. */
const MOST_BY_DEFAULT = 4;
/** About the input that repays a thread for loading and compiling the rules, or plotly.js. */
const BYTES_PER_JOB = { migrating: 32e6, verifying: 0.5e6 };

/** How many jobs suit these inputs and this machine. */
export function defaultJobs(inputs: readonly Input[], verify: boolean): number {
  // Without drawing, reading the files and compiling the rules keep one core busy.
  const cores = verify ? availableParallelism() : Math.max(1, availableParallelism() - 1);
  const most = Math.min(cores, MOST_BY_DEFAULT);
  const perJob = BYTES_PER_JOB[verify ? 'verifying' : 'migrating'];
  const worthwhile = Math.floor(sizeUpTo(most * perJob, inputs) / perJob);
  // The source and the target are two processes in any case, and may as well draw side by side.
  return Math.min(most, Math.max(worthwhile, verify ? 2 : 1));
}

function sizeUpTo(enough: number, inputs: readonly Input[]): number {
  let size = 0;
  for (const { path } of inputs) {
    try {
      if ((size += statSync(path).size) >= enough) break;
    } catch {
      // Standard input has no size, and a file that cannot be read is reported in its turn.
    }
  }
  return size;
}
