import { execFileSync } from 'node:child_process';
import { relative } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { listInputs } from '../../src/io/inputs.js';
import { scratch } from '../support/cli.js';

function tree(names, rules) {
  const { folder, path } = scratch({
    ...Object.fromEntries(names.map((name) => [name, '{}'])),
    ...rules,
  });
  return {
    git: (...args) => execFileSync('git', args, { cwd: folder, stdio: 'pipe' }),
    listed: async (name = '.') =>
      (await listInputs([path(name)])).map((it) => relative(folder, it.path)),
  };
}

describe.each(['git', 'no git'])('with %s', (setup) => {
  function repository(names, rules) {
    const made = tree(names, rules);
    made.git('init');
    if (setup === 'no git') vi.stubEnv('PATH', '');
    onTestFinished(() => vi.unstubAllEnvs());
    return made;
  }

  test('a rule further down takes back a folder, but not the other rules for its files', async () => {
    const { listed } = repository(['out/a.json', 'site/out/é b.json', 'site/out/c.tmp.json'], {
      '.gitignore': 'out/\n*.tmp.json',
      'site/.gitignore': '!out/',
    });
    for (const name of ['.', 'site', 'site/out'])
      expect(await listed(name)).toEqual(['site/out/é b.json']);
  });

  test('an ignored folder is searched if it is named', async () => {
    const { listed } = repository(['out/[a]/a.json', 'out/[a]/b.tmp.json'], {
      '.gitignore': 'out/\n*.tmp.json',
    });
    expect(await listed()).toEqual([]);
    for (const name of ['out', 'out/[a]']) expect(await listed(name)).toEqual(['out/[a]/a.json']);
  });
});

test('a tracked file is read whatever the patterns say', async () => {
  const { git, listed } = tree(['a.html', 'b.html', 'out/c.json', 'out/d.json'], {
    '.gitignore': '*.html\nout',
  });
  git('init');
  git('add', '--force', 'a.html', 'out/c.json');
  expect(await listed()).toEqual(['a.html', 'out/c.json']);
});

test('each repository has its own rules, those outside .gitignore too', async () => {
  const { git, listed } = tree(['a.json', 'b.json', 'inner/a.json', 'inner/b.json'], {
    '.git/info/exclude': 'a.json',
    'inner/.gitignore': 'b.json',
  });
  git('init');
  git('init', 'inner');
  expect(await listed()).toEqual(['b.json', 'inner/a.json']);
});
