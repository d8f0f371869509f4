import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, fasterBy, memoryOf, race, type Benchmark } from '../measure.js';
import { smallFigureLines } from '../workloads.js';

export const verify: Benchmark = async (scratch) => {
  const input = join(scratch, 'figures.jsonl');
  writeFileSync(input, smallFigureLines(1000));
  const run = (jobs: string): Promise<number[]> =>
    memoryOf([CLI, 'migrate', input, '--verify', '--jobs', jobs]);
  let samples: number[] = [];
  const times = await race(
    3,
    async () => (samples = await run('2')),
    () => run('1'),
  );
  const half = samples.length >> 1;
  const [early, late] = [Math.max(...samples.slice(0, half)), Math.max(...samples.slice(half))];
  return [
    fasterBy(1.6, '`--verify` on 1,000 figures, `--jobs 2` / `--jobs 1`', times),
    {
      work: 'its peak memory with workers, second half / first half',
      ours: `${late.toFixed(0)} MB`,
      baseline: `${early.toFixed(0)} MB`,
      ratio: `${(late / early).toFixed(2)}×`,
      goal: 'flat (1.1×)',
      met: late / early <= 1.1,
    },
  ];
};
