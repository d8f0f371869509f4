import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { afterAll, describe, expect, test } from 'vitest';
import { Backlog } from '../../src/batch/backlog.js';
import { defaultJobs } from '../../src/batch/jobs.js';
import { Turns } from '../../src/verify/turns.js';

const folder = mkdtempSync(join(tmpdir(), 'figshift-jobs-'));
afterAll(() => rmSync(folder, { recursive: true }));

function inputOf(bytes, extension = 'jsonl') {
  const path = join(folder, `${bytes}.${extension}`);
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

test('much JSON and many files take more jobs: up to three, or four to verify', () => {
  expect(defaultJobs([inputOf(15e6), inputOf(10e6)], false)).toBe(atMost(2));
  expect(defaultJobs([inputOf(200e6)], false)).toBe(atMost(3));
  expect(defaultJobs([inputOf(200e6, 'ipynb')], false)).toBe(1);
  expect(defaultJobs(Array(5000).fill(inputOf(10, 'ipynb')), false)).toBe(atMost(2));
  expect(defaultJobs([inputOf(20e6)], true)).toBe(atMost(4));
});

describe('the backlog', () => {
  const slow = (bytes) => ({ finish: async () => {}, work: new Promise(() => {}), bytes });
  const piecesUntilDue = (bytes) => {
    const backlog = new Backlog(3, 50);
    let count = 0;
    for (; !backlog.isDue; count++) backlog.add(slow(bytes));
    return count;
  };

  test('holds only so many pieces and bytes behind a slow one, but one for each job', () => {
    expect([1, 2 ** 20, 2 ** 30].map(piecesUntilDue)).toEqual([50, 17, 3]);
  });

  test('lets go of the first step as soon as its work is done', async () => {
    const backlog = new Backlog(2, 50);
    backlog.add({ ...slow(1), work: setTimeout(1) });
    backlog.add(slow(1));
    expect(backlog.isDue).toBe(false);
    await setTimeout(5);
    expect(backlog.isDue).toBe(true);
    await backlog.finishFirst();
    expect([backlog.isDue, backlog.isEmpty]).toEqual([false, false]);
  });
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
    expect([started, most]).toEqual([[0, 1, 2, 3], count]);
    most = 0;
    await Promise.all([2, 3, 4].map((at) => turns.use(() => task(at))));
    expect(most).toBe(count);
  },
);
