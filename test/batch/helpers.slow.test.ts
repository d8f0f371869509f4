import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratch } from '../support/cli.js';
import { manyLines } from './support.js';

/** Keeps the first row. The main thread dawdles until a helper has worked, so that one surely does. */
const plugin = (onHelper = '') => `
  import { existsSync, writeFileSync } from 'node:fs';
  import { isMainThread } from 'node:worker_threads';
  export default {
    name: 'first',
    transform(part) {
      if (!isMainThread) { writeFileSync('helped', ''); ${onHelper} }
      else if (!existsSync('helped')) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
      return part.pick([0]);
    },
  };`;
const old = (name, y = '[5,6]') =>
  `{"data":[{"type":"bar","name":"${name}","y":${y},"transforms":[{"type":"first"}]}]}`;
const migrated = (name) => `{"data":[{"type":"bar","name":"${name}","y":[5]}]}`;
const names = Array.from({ length: 600 }, (_, at) => `${1000 + at}.json`);
/** Some fill much of a batch, and some are larger than one. */
const padding = (at) => ' '.repeat(at % 150 === 149 ? 1.5e6 : at % 20 === 19 ? 4e5 : at);
const files = Object.fromEntries(names.map((name, at) => [`in/${name}`, old(name) + padding(at)]));

test('--plugin and --dataset reach the helpers, and lines keep their order', () => {
  const { figshift, folder } = scratch({ 'first.mjs': plugin(), 'columns.json': '{"c": [5, 6]}' });
  const { stdout, stderr } = figshift(
    'migrate - --plugin first.mjs --dataset columns.json --jobs 3',
    manyLines(3000, (name) => old(name, '"c"')),
  );
  expect(readdirSync(folder)).toContain('helped');
  expect(stdout).toBe(manyLines(3000, migrated));
  expect(stderr.match(/warning: --plugin first.mjs: .*"attributes"/g)).toHaveLength(1);
});

test.each(['--out out', '--write'])(
  'with %s, files of any size each get their own result',
  (flag) => {
    const { migrate, read, folder } = scratch({ ...files, 'first.mjs': plugin() });
    const { figures } = migrate(`in --plugin first.mjs --jobs 3 ${flag}`);
    expect(readdirSync(folder)).toContain('helped');
    expect(figures.map(({ file }) => file)).toEqual(Object.keys(files));
    const where = flag === '--write' ? 'in' : 'out';
    const wrong = names.filter(
      (name, at) => read(`${where}/${name}`) !== migrated(name) + padding(at),
    );
    expect(wrong).toEqual([]);
  },
);

test('a diff is the same with helpers, although each file is read over the one before', () => {
  const { figshift, folder } = scratch({ ...files, 'first.mjs': plugin() });
  const [helped, alone] = [2, 1].map(
    (jobs) => figshift(`migrate in --plugin first.mjs --diff --jobs ${jobs}`).stdout,
  );
  expect(readdirSync(folder)).toContain('helped');
  expect(alone.match(/^\+\{"data"/gm)).toHaveLength(names.length);
  expect(helped === alone).toBe(true);
});

test('when a helper dies its files fail and stay as they were, and the others are migrated', () => {
  const { migrate, read } = scratch({ ...files, 'first.mjs': plugin('process.exit();') });
  const { exit, figures } = migrate('in --plugin first.mjs --jobs 2 --write');
  const failed = figures.filter(({ status }) => status === 'failed');
  expect([exit, figures.length]).toEqual([2, names.length]);
  expect(failed.length).toBeLessThanOrEqual(3);
  for (const { file, reasons } of failed) {
    expect([read(file) === files[file], reasons[0].message]).toEqual([true, 'the worker stopped']);
  }
});
