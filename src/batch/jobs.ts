import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import type { Input } from '../io/inputs.js';
import { mayBeLines } from '../io/pieces.js';

/** Each job has a heap of its own. A fourth thread would take a long run to 300 MB. */
const MOST_BY_DEFAULT = { verifying: 4, migrating: 3 };
/** About what repays a thread for loading and compiling the rules. */
const [FILES_PER_HELPER, JSON_BYTES_PER_HELPER] = [4000, 24e6];
/** About what repays a process for loading plotly.js. */
const BYTES_PER_DRAWING_JOB = 0.5e6;

/** How many jobs suit these inputs and this machine. */
export function defaultJobs(inputs: readonly Input[], verify: boolean): number {
  const most = Math.min(
    availableParallelism(),
    MOST_BY_DEFAULT[verify ? 'verifying' : 'migrating'],
  );
  if (verify) {
    // The source and the target are two processes in any case, and may as well draw side by side.
    const worthwhile = Math.floor(portionsIn(inputs, BYTES_PER_DRAWING_JOB, most));
    return Math.min(most, Math.max(worthwhile, 2));
  }
  // The bytes of pages and notebooks are mostly images and libraries, which take no work.
  const json = inputs.filter(({ path }) => mayBeLines(path));
  const helpers = inputs.length / FILES_PER_HELPER + portionsIn(json, JSON_BYTES_PER_HELPER, most);
  return Math.min(most, 1 + Math.floor(helpers));
}

/** The total size of the inputs, in portions of `bytes`. It stops counting at `enough`. */
function portionsIn(inputs: readonly Input[], bytes: number, enough: number): number {
  let portions = 0;
  for (const { path } of inputs) {
    try {
      if ((portions += statSync(path).size / bytes) >= enough) break;
    } catch {
      // Standard input has no size, and a file that cannot be read is reported in its turn.
    }
  }
  return portions;
}
