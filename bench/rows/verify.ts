import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, fasterBy, node, race, type Benchmark } from '../measure.js';
import { mixedFigure } from '../mix.js';

export const verify: Benchmark = async (scratch) => {
  const [folder, cache] = [join(scratch, 'charts'), join(scratch, 'cache')];
  mkdirSync(folder);
  for (let at = 0; at < 300; at++) {
    writeFileSync(join(folder, `${at}.json`), JSON.stringify(mixedFigure(at)));
  }
  const run = (jobs: string) => () =>
    node([CLI, 'migrate', folder, '--verify', '--cache', cache, '--jobs', jobs]);
  const [alone] = await race(1, run('1'));
  rmSync(cache, { recursive: true });
  const [first] = await race(1, run('2'));
  const [again] = await race(3, run('2'));
  return [
    fasterBy(20, '`--verify --cache` on 300 mixed files, again / the first time', [again, first]),
    fasterBy(1.6, 'the first time, `--jobs 2` / `--jobs 1`', [first, alone]),
  ];
};
