import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { afterAll, expect, test } from 'vitest';
import { defaultJobs } from '../../src/files/jobs.js';
import { Turns } from '../../src/files/turns.js';

const folder = mkdtempSync(join(tmpdir(), 'figshift-jobs-'));
afterAll(() => rmSync(folder, { recursive: true }));

function inputOf(bytes) {
  const path = join(folder, `${bytes}.jsonl`);
  writeFileSync(path, '');
  truncateSync(path, bytes);
  return { path, relative: path };
}

const atMost = (jobs) => Math.min(jobs, availableParallelism());

test('small, missing and streamed inputs take one job, or two to verify', () => {
  const inputs = [inputOf(1000), { path: join(folder, 'missing') }, { path: '-' }];
  expect(defaultJobs(inputs, false)).toBe(1);
  expect(defaultJobs(inputs, true)).toBe(atMost(2));
});

test('large inputs take more jobs, by their total size, up to four, and leave a core for reading', () => {
  const spare = Math.max(1, availableParallelism() - 1);
  expect(defaultJobs([inputOf(40e6), inputOf(25e6)], false)).toBe(Math.min(2, spare));
  expect(defaultJobs([inputOf(200e6)], false)).toBe(Math.min(4, spare));
  expect(defaultJobs([inputOf(20e6)], true)).toBe(atMost(4));
});

test.each([1, 2])(
  '%i turns run that many tasks at a time, in order, also past a failure',
  async (count) => {
    const turns = new Turns(Array(count).fill(undefined));
    const started = [];
    let [running, most] = [0, 0];
    const task = async (at) => {
      started.push(at);
      most = Math.max(most, ++running);
      await setTimeout(1);
      running--;
      if (at < 2) throw new Error('failed');
    };
    const results = await Promise.allSettled([0, 1, 2, 3].map((at) => turns.use(() => task(at))));
    expect(results.map(({ status }) => status)).toEqual([
      'rejected',
      'rejected',
      'fulfilled',
      'fulfilled',
    ]);
    expect([started, most, turns.free.length]).toEqual([[0, 1, 2, 3], count, count]);
  },
);
