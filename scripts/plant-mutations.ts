// Plants one mutation at a time in a real bundle, and checks that a default run of the gate catches it.
// Arguments choose mutations by part of their name.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gate } from '../properties/gate/gate.js';
import { describeMismatch } from '../properties/output/describe.js';
import { plant, MUTATIONS, type Mutation } from './mutations/list.js';
import { readableSource } from './mutations/source.js';

const wanted = process.argv.slice(2);
const mutations = MUTATIONS.filter(
  ({ name }) => wanted.length === 0 || wanted.some((part) => name.includes(part)),
);
if (mutations.length === 0) throw new Error(`No mutation has ${wanted.join(' or ')} in its name`);

const scratch = mkdtempSync(join(tmpdir(), 'figshift-mutations-'));
try {
  let caught = 0;
  for (const mutation of mutations) if (await isCaught(mutation)) caught++;
  console.log(`\nCaught ${caught} of ${mutations.length}.`);
  process.exitCode = caught < mutations.length ? 1 : 0;
} finally {
  rmSync(scratch, { recursive: true });
}

async function isCaught(mutation: Mutation): Promise<boolean> {
  const plotly = join(scratch, 'plotly.js');
  writeFileSync(plotly, plant(await readableSource(mutation.release), mutation));
  // Stopping at the first violation and leaving it as found saves time, and changes no verdict.
  const { violations, notes } = await gate({ plotly, bail: true, shrinks: 0 });
  const by = violations.map(({ invariant }) => invariant).join(', ');
  const found = violations[0] && describeMismatch(violations[0].mismatches[0]!);
  const outcome = found ? `caught by ${by}\n  ${found}\n  ${notes.join(' ')}` : 'MISSED';
  console.log(`${mutation.release}, ${mutation.name}: ${outcome}`);
  return found !== undefined;
}
