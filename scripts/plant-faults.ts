// Plants one fault at a time in a real bundle, and checks that a default run of the gate catches it.
// Arguments choose faults by part of their name. PLOTLY_SOURCES may name a folder that already has
// <release>/dist/plotly.js; otherwise the packages are fetched once into the temporary folder.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gate } from '../properties/gate/gate.js';
import { describeMismatch } from '../properties/output/describe.js';
import { plant, PLANTED_FAULTS, type PlantedFault } from './faults/list.js';

const sources = process.env.PLOTLY_SOURCES ?? join(tmpdir(), 'figshift-plotly-sources');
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
  writeFileSync(plotly, plant(readFileSync(bundleOf(fault.release), 'utf8'), fault));
  // Stopping at the first violation and leaving it as found saves time, and changes no verdict.
  const { violations, notes } = await gate({ plotly, bail: true, shrinks: 0 });
  const by = violations.map(({ invariant }) => invariant).join(', ');
  const found = violations[0] && describeMismatch(violations[0].mismatches[0]!);
  const outcome = found ? `caught by ${by}\n  ${found}\n  ${notes.join(' ')}` : 'MISSED';
  console.log(`${fault.release}, ${fault.name}: ${outcome}`);
  return found !== undefined;
}

function bundleOf(release: string): string {
  const folder = join(sources, release);
  const bundle = join(folder, 'dist', 'plotly.js');
  if (existsSync(bundle)) return bundle;
  mkdirSync(folder, { recursive: true });
  const inFolder = { cwd: folder, encoding: 'utf8' } as const;
  const archive = execFileSync(
    'npm',
    ['pack', '--silent', `plotly.js@${release}`],
    inFolder,
  ).trim();
  execFileSync(
    'tar',
    ['-xzf', archive, '--strip-components=1', 'package/dist/plotly.js'],
    inFolder,
  );
  rmSync(join(folder, archive));
  return bundle;
}
