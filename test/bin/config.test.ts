import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { checkConfig } from '../../bin/migrate/config-check.js';
import { migrated, old } from '../batch/support.js';
import { FIGSHIFT, scratch } from '../support/cli.js';

const project = (config) =>
  scratch({
    'figshift.config.json': JSON.stringify({ version: 1, ...config }),
    'charts/a.json': old(),
    'charts/archive/b.json': old(),
    'charts/archive/keep.json': old(),
    'other/c.json': old(),
  });
const read = ({ figures }, key) => Object.fromEntries(figures.map((one) => [one.file, one[key]]));

test('the settings name the inputs, what is ignored, and the release of each file', () => {
  const { migrate } = project({
    inputs: ['charts'],
    ignores: ['charts/archive/*', '!keep.json'],
    from: { 'charts/archive': '1.41', '**': '1.58' },
    to: 3,
  });
  const report = migrate('--check');
  expect(read(report, 'from')).toEqual({
    'charts/a.json': '1.58.5',
    'charts/archive/keep.json': '1.41.3',
  });
  expect(report).toMatchObject({ exit: 1, figures: [{ to: '3.7.0' }, { to: '3.7.0' }] });
  expect(migrate('--check --jobs 2')).toEqual(report);
});

test('flags override the settings', () => {
  const { migrate } = project({
    inputs: ['charts'],
    from: { '**': '1.41' },
    to: 3,
    rules: { skip: ['titles'] },
    verify: true,
  });
  expect(migrate('other --no-verify').figures).toMatchObject([{ status: 'unchanged' }]);
  const { figures } = migrate('other --no-verify --from 2 --to 4 --only titles');
  expect(figures).toMatchObject([{ status: 'migrated', from: '2.35.3', to: '4.3.1' }]);
  expect(figures[0].verification).toBeUndefined();
  expect(migrate('other --no-config').figures).toMatchObject([{ from: '2.35.3', to: '4.3.1' }]);
});

test('they are found from a folder below, and their paths start at their own folder', () => {
  const { path, read } = project({ inputs: ['charts'], ignores: ['/charts/archive'] });
  spawnSync(process.execPath, [FIGSHIFT, 'migrate', '--write'], { cwd: path('other') });
  expect(['charts/a.json', 'charts/archive/b.json', 'other/c.json'].map(read)).toEqual([
    migrated(),
    old(),
    old(),
  ]);
});

test('a file that is named and ignored is left out, with a word', () => {
  const { status, stderr } = project({ ignores: ['other'] }).figshift(
    'migrate other/c.json --check',
  );
  expect([status, stderr]).toEqual([0, expect.stringContaining('other/c.json is left out')]);
});

test.each([
  [{ ignore: [] }, 'Unknown key "ignore". Did you mean "ignores"?'],
  [{ 'update-script': true }, 'Did you mean "updateScript"?'],
  [{ rules: { skipp: [] } }, 'Unknown key "rules.skipp". Did you mean "skip"?'],
  [{ rules: { skip: ['titels'] } }, 'no rule "titels". Did you mean "titles"?'],
  [{ plugins: ['run-me.js'] }, 'Unknown key "plugins"'],
  [{ version: 2, novelty: 1 }, 'have version 2; figshift reads 1'],
  [{ version: undefined }, 'Add "version": 1'],
  [{ inputs: 'charts' }, '"inputs" must be array'],
  [{ from: { 'a/**': 1.5 } }, '"from.a/**" must be string'],
  [{ from: { 'a/**': '9' } }, '"from.a/**": '],
  [{ to: 5 }, '"to" must be one of 2, 3, 4'],
])('%j is refused', (config, message) => {
  const check = () => checkConfig(JSON.parse(JSON.stringify({ version: 1, ...config })), 'f.json');
  expect(check).toThrow(/^f.json: /);
  expect(check).toThrow(message);
});

test('a syntax error is given with its line', () => {
  const { figshift } = scratch({ 'figshift.config.json': '{\n"version": 1,\n"inputs": [}' });
  expect(figshift('migrate').stderr).toContain('figshift.config.json:3:12: ');
});
