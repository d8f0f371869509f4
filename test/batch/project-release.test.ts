import { expect, test } from 'vitest';
import { projectReleaseOf } from '../../src/batch/project-release.js';
import { scratch } from '../support/cli.js';

const manifest = (dependencies) => ({ 'web/package.json': JSON.stringify({ dependencies }) });
const ASKED = manifest({ 'plotly.js-dist': '^2.20.0' });
const INSTALLED = { 'node_modules/plotly.js-dist/package.json': '{"version":"2.30.0"}' };
const LOCKED = {
  'web/package-lock.json': '{\n"node_modules/plotly.js-dist": {\n "version": "2.25.1"',
};

test.each([
  ['package.json', ASKED, '2.20.0'],
  ['what is installed, above all', { ...ASKED, ...LOCKED, ...INSTALLED }, '2.30.0'],
  ['package-lock.json', { ...ASKED, ...LOCKED }, '2.25.1'],
  ['yarn.lock', { ...ASKED, 'yarn.lock': 'plotly.js-dist@^2.20.0:\n  version "2.25.1"' }, '2.25.1'],
  [
    'a later yarn.lock',
    { ...ASKED, 'yarn.lock': '"plotly.js-dist@npm:^2.20.0":\n  version: 2.25.1' },
    '2.25.1',
  ],
  [
    'pnpm-lock.yaml',
    { ...ASKED, 'pnpm-lock.yaml': 'packages:\n  plotly.js-dist@2.25.1:' },
    '2.25.1',
  ],
  [
    'bun.lock',
    { ...ASKED, 'bun.lock': '"plotly.js-dist": ["plotly.js-dist@2.25.1", ""]' },
    '2.25.1',
  ],
  [
    "a wrapper's",
    { ...manifest({ 'vue-plotly': '1' }), 'yarn.lock': 'plotly.js@^1.48:\n  version "1.54.1"' },
    '1.54.1',
  ],
  [
    'the older of two',
    manifest({ 'plotly.js': '3.0.0', 'plotly.js-basic-dist': '~1.58.4' }),
    '1.58.4',
  ],
  ['nothing, for a range without a number', manifest({ 'plotly.js': 'latest' }), undefined],
  ['nothing, for types alone', manifest({ '@types/plotly.js': '2.0.0' }), undefined],
  ['nothing outside the repository', { ...ASKED, 'web/src/.git': '' }, undefined],
])('the release comes from %s', (_, files, version) => {
  expect(projectReleaseOf(scratch(files).path('web/src/a.ts'))?.version).toBe(version);
});
