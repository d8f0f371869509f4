// Plants one fault at a time in a real bundle, and checks that a default run of the gate catches it.
// Arguments choose faults by part of their name.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gate } from '../properties/gate/gate.js';
import { describeMismatch } from '../properties/output/describe.js';
import { plant, PLANTED_FAULTS, type PlantedFault } from './faults/list.js';
import { readableSource } from './faults/source.js';

const wanted = process.argv.slice(2);
const faults = PLANTED_FAULTS.filter(
  ({ name }) => wanted.length === 0 || wanted.some((part) => name.includes(part)),
);
if (faults.length === 0) throw new Error(`No fault has ${wanted.join(' or ')} in its name`);

const scratch = mkdtempSync(join(tmpdir(), 'figshift-faults-'));
try {
  let caught = 0;
  for (const fault of faults) if (await isCaught(fault)) caught++;
  console.log(`\nCaught ${caught} of ${faults.length}.`);
  process.exitCode = caught < faults.length ? 1 : 0;
} finally {
  rmSync(scratch, { recursive: true });
}

async function isCaught(fault: PlantedFault): Promise<boolean> {
  const plotly = join(scratch, 'plotly.js');
  writeFileSync(plotly, plant(await readableSource(fault.release), fault));
  // Stopping at the first violation and leaving it as found saves time, and changes no verdict.
  const { violations, notes } = await gate({ plotly, bail: true, shrinks: 0 });
  const by = violations.map(({ invariant }) => invariant).join(', ');
  const found = violations[0] && describeMismatch(violations[0].mismatches[0]!);
  const outcome = found ? `caught by ${by}\n  ${found}\n  ${notes.join(' ')}` : 'MISSED';
  console.log(`${fault.release}, ${fault.name}: ${outcome}`);
  return found !== undefined;
}
