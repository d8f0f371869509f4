// `npm run bench [names]` prints a Markdown table of each workload beside its baseline.
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Benchmark } from './measure.js';
import { corpus, notebooks, source, start } from './rows/folders.js';
import { gigabyte, lines } from './rows/lines.js';
import { bins, transforms } from './rows/million.js';
import { scaling } from './rows/scaling.js';
import { verify } from './rows/verify.js';

const BENCHMARKS = new Map<string, Benchmark>(
  Object.entries({
    lines,
    corpus,
    source,
    notebooks,
    start,
    verify,
    bins,
    transforms,
    scaling,
    gigabyte,
  }),
);

const chosen = process.argv.length > 2 ? process.argv.slice(2) : [...BENCHMARKS.keys()];
const unknown = chosen.find((name) => !BENCHMARKS.has(name));
if (unknown) {
  console.error(
    `No benchmark is named ${unknown}. Choose from: ${[...BENCHMARKS.keys()].join(' ')}`,
  );
  process.exit(2);
}

console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.version}\n`);
console.log('| work / baseline | figshift | baseline | ratio | goal | |');
console.log('| --- | --- | --- | --- | --- | --- |');
for (const name of chosen) {
  const scratch = mkdtempSync(join(tmpdir(), 'figshift-bench-'));
  try {
    for (const { work, ours, baseline, ratio, goal, met } of await BENCHMARKS.get(name)!(scratch)) {
      const verdict = met === undefined ? '' : met ? 'met' : '**missed**';
      console.log(`| ${[work, ours, baseline, ratio, goal, verdict].join(' | ')} |`);
    }
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
