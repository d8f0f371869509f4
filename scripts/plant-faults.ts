// Plants one fault at a time in a real bundle, and checks that a default run of the gate catches it.
// Arguments choose faults by part of their name. PLOTLY_SOURCES may name a folder that already has
// <release>/dist/plotly.js; otherwise the packages are fetched once into the temporary folder.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { GateResult } from '../properties/gate/result.js';
import { plant, PLANTED_FAULTS, type PlantedFault } from './faults/list.js';

const sources = process.env.PLOTLY_SOURCES ?? join(tmpdir(), 'figshift-plotly-sources');
const wanted = process.argv.slice(2);
const faults = PLANTED_FAULTS.filter(
  ({ name }) => wanted.length === 0 || wanted.some((part) => name.includes(part)),
);
if (faults.length === 0) throw new Error(`No fault has ${wanted.join(' or ')} in its name`);

const scratch = mkdtempSync(join(tmpdir(), 'figshift-faults-'));
try {
  const missed = faults.filter((fault) => !isCaught(fault));
  console.log(`\nCaught ${faults.length - missed.length} of ${faults.length}.`);
  process.exitCode = missed.length > 0 ? 1 : 0;
} finally {
  rmSync(scratch, { recursive: true });
}

function isCaught(fault: PlantedFault): boolean {
  const bundle = join(scratch, 'plotly.js');
  writeFileSync(bundle, plant(readFileSync(bundleOf(fault.release), 'utf8'), fault));
  const command = ['bin/figshift.js', 'gate', '--plotly', bundle, '--bail', '--format', 'json'];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  if (status !== 0 && status !== 1) throw new Error(`The gate could not run: ${stderr}`);
  const { violations, notes } = JSON.parse(stdout) as GateResult;
  const by = violations.map(({ invariant }) => invariant).join(', ');
  const outcome = status === 1 ? `caught by ${by}. ${notes.join(' ')}` : 'MISSED';
  console.log(`${fault.release}, ${fault.name}: ${outcome}`);
  return status === 1;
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
