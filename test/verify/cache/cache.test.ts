import { copyFileSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { migrate } from '../../../src/migrate/migrate.js';
import { remembering } from '../../../src/verify/cache/remembering.js';
import { setupDigest } from '../../../src/verify/cache/setup-digest.js';
import { DiskStore } from '../../../src/verify/cache/store.js';
import { old } from '../../batch/support.js';
import { scratch } from '../../support/cli.js';

/** Runs that share a cache. Each drawing gives another verdict, so a verdict tells which one it was. */
function cachedRuns(more = {}) {
  const { path } = scratch();
  let drawings = 0;
  const warn = vi.fn();
  const draw = async () => ({ outcome: 'not-verified', reason: ++drawings, ...more }) as any;
  const open = (setup = 'a', folder = 'cache') => {
    const store = new DiskStore<any>(path(folder), warn);
    const { verify, close } = remembering({ verify: draw, close() {} }, { store, setup });
    const drawingOf = async (y, options = {}) => {
      const figure = { data: [{ y }] };
      return ((await verify(figure, migrate(figure, options), options)) as any).reason;
    };
    return Object.assign(drawingOf, { close });
  };
  const entries = () =>
    readdirSync(path('cache'))
      .filter((name) => name.endsWith('.verdict'))
      .map((name) => path(`cache/${name}`));
  return { open, entries, warn, path };
}

test('a figure is drawn once in a run and once across runs, until something changes', async () => {
  const { open } = cachedRuns();
  const first = open();
  expect(await Promise.all([first([1]), first([1]), first([1])])).toEqual([1, 1, 1]);
  const second = open();
  expect(await second([1])).toBe(1);
  const others = [[2], ['1'], [null], [NaN], new Float32Array([1])].map((y) => second(y));
  const all = [...others, second([1], { from: '1.58' }), second([1], { to: 3 }), open('b')([1])];
  expect(await Promise.all(all)).toEqual([2, 3, 4, 5, 6, 7, 8, 9]);
});

test('a time-out is not kept', async () => {
  const { open } = cachedRuns({ transient: true });
  expect([await open()([1]), await open()([1])]).toEqual([1, 2]);
});

test.each([
  ['cut short', (own) => writeFileSync(own, readFileSync(own).subarray(0, 40))],
  ['empty', (own) => writeFileSync(own, '')],
  [
    'edited',
    (own) => writeFileSync(own, readFileSync(own, 'latin1').replace('not-', 'now '), 'latin1'),
  ],
  ["another figure's", (own, other) => copyFileSync(other, own)],
])('an entry that is %s is a miss, and is replaced', async (_, damage) => {
  const { open, entries } = cachedRuns();
  await open()([1]);
  const [own] = entries();
  await open()([2]);
  damage(
    own,
    entries().find((entry) => entry !== own),
  );
  expect([await open()([1]), await open()([1])]).toEqual([3, 3]);
});

test('a cache that cannot be written gives one warning', async () => {
  const { open, warn, path } = cachedRuns();
  writeFileSync(path('file'), '');
  const run = open('a', 'file');
  expect([await run([1]), await run([2]), warn.mock.calls.length]).toEqual([1, 2, 1]);
});

test('entries that were not used for a month are removed, and nothing else', async () => {
  const { open, entries, path } = cachedRuns();
  await Promise.all([open()([1]), open()([2])]);
  writeFileSync(path('cache/notes.txt'), 'mine');
  for (const file of [...entries(), path('cache/notes.txt')]) utimesSync(file, 0, 0);
  const run = open();
  await run([2]);
  run.close();
  expect([await open()([2]), entries().length]).toEqual([2, 1]);
  expect(readFileSync(path('cache/notes.txt'), 'utf8')).toBe('mine');
});

test('the setup takes in the text of plugins, and how figures are drawn', () => {
  const { path } = scratch({ 'a.js': '1', 'b.js': '2' });
  const how = { jobs: 1, browser: false, exact: false };
  const digests = [[], [path('a.js')], [path('b.js')]].map((plugins) => setupDigest(how, plugins));
  expect(new Set([...digests, setupDigest({ ...how, exact: true }, [])]).size).toBe(4);
  expect(setupDigest({ ...how, jobs: 2 }, [])).toBe(digests[0]);
});

test('a second run gives the same report without starting plotly.js', () => {
  const noProcesses = `const child = require('node:child_process');
    child.fork = () => { throw new Error('drew again'); };
    require('node:module').syncBuiltinESMExports();`;
  const { figshift, path } = scratch({ 'in/a.json': old(), 'stop.cjs': noProcesses });
  const env = { NODE_OPTIONS: `--require ${path('stop.cjs')}` };
  const run = 'migrate in --verify --format json --cache';
  const first = figshift(`${run} cache`).stdout;
  expect(JSON.parse(first).summary.verified).toBe(1);
  expect(figshift(`${run} cache`, undefined, env).stdout).toBe(first);
  expect(figshift(`${run} other`, undefined, env).stdout).toContain('drew again');
});
