import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { ReleaseStore } from '../../../src/engine/fetch/store.js';
import { bundleOf, exactBundle, exactVersion } from '../../../src/engine/releases.js';
import { scratch } from '../../support/cli.js';
import { localRegistry } from './local-registry.js';

const release = (version: string, more = {}) => ({
  version,
  files: { 'plotly.min.js': version },
  ...more,
});
const fetched = async (name: string) => readFileSync(await exactBundle(name), 'utf8');

test("a release is fetched once with the user's credentials, and none of it is run", async () => {
  const mark = scratch().path('ran');
  const scripts = Object.fromEntries(
    ['prepare', 'preinstall', 'postinstall'].map((name) => [name, `touch ${mark}`]),
  );
  const { stop, path } = await localRegistry([release('2.12.1', { scripts })], 'secret');
  expect(await Promise.all([fetched('2.12.1'), fetched('v2.12.1')])).toEqual(['2.12.1', '2.12.1']);
  expect(readdirSync(path('cache/releases'))).toEqual(['plotly-2.12.1.js']);
  expect(existsSync(mark)).toBe(false);
  stop();
  vi.stubEnv('npm_config_cache', path('another'));
  expect(await fetched('2.12.1')).toBe('2.12.1');
});

test('the releases that come with figshift need no registry', async () => {
  const { requests } = await localRegistry([]);
  for (const name of ['1', '1.41', '1.58', '2', '2.35', '3.7.0', 'v4'])
    expect(await exactBundle(name)).toBe(bundleOf(name));
  expect(requests).toEqual([]);
});

test('a release is found in whichever package has it, and a short name is the last of its line', async () => {
  await localRegistry([
    { name: 'plotly.js', version: '1.9.0', files: { 'dist/plotly.min.js': 'full' } },
    { name: 'plotly.js-dist', version: '1.40.1', files: { 'plotly.js': 'dist' } },
    ...['5.0.9', '5.0.10', '5.1.0-rc.0'].map((version) => release(version)),
  ]);
  expect([await fetched('1.9.0'), await fetched('1.40'), await fetched('5.1.0-rc.0')]).toEqual([
    'full',
    'dist',
    '5.1.0-rc.0',
  ]);
  expect(await exactVersion('5')).toBe('5.0.10');
  expect(await new ReleaseStore().published()).toEqual(['1.9.0', '1.40.1', '5.0.9', '5.0.10']);
});

test.each([
  ['2.5.7', /plotly.js 2.5.7: the registry has no such release; it has 2.3.0 and 2.9.0/],
  ['2.7', /the registry has no plotly.js 2.7/],
  ['2.1.0', /plotly.js 2.1.0: .* fails its integrity check/],
  ['2.2.0', /no checksum for plotly.js-dist-min@2.2.0/],
  ['2.3.0', /its package has no plotly.min.js/],
  ['../2.9.0', /is not a release of plotly.js/],
])('%s is refused with the cause, and nothing is kept', async (name, message) => {
  const { path } = await localRegistry([
    release('2.1.0', { dist: { integrity: `sha512-${'A'.repeat(86)}==` } }),
    release('2.2.0', { dist: { integrity: undefined } }),
    release('2.3.0', { files: {} }),
    release('2.9.0'),
  ]);
  await expect(exactBundle(name)).rejects.toThrow(message);
  expect(existsSync(path('cache/releases')) ? readdirSync(path('cache/releases')) : []).toEqual([]);
});

test('wrong credentials and a missing network are told apart', async () => {
  const { stop } = await localRegistry([release('2.12.1')], 'secret');
  vi.stubEnv('TOKEN', 'wrong');
  await expect(exactBundle('2.12.1')).rejects.toThrow(/refused access \(401\); check .* \.npmrc/);
  stop();
  await expect(exactBundle('2.12.1')).rejects.toThrow(/2.12.1: .* cannot be reached .* offline/);
});
