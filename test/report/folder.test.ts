import { appendFileSync, existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { staleIn, writeFolder } from '../../properties/reports/folder.js';
import { scratch } from '../support/cli.js';

const FILES = new Map([
  ['README.md', 'a'],
  ['b.md', 'b'],
  ['pictures/c.svg', 'c'],
]);

it('finds files that are missing, edited or left over, and mends them', () => {
  const { folder, path } = scratch();
  writeFolder(folder, new Map([...FILES, ['pictures/old.svg', 'old']]));
  rmSync(path('README.md'));
  appendFileSync(path('b.md'), 'edit');
  expect(staleIn(folder, FILES)).toEqual([
    { path: path('README.md'), state: 'missing' },
    { path: path('b.md'), state: 'out of date' },
    { path: path('pictures/old.svg'), state: 'left over' },
  ]);
  writeFolder(folder, FILES);
  expect(staleIn(folder, FILES)).toEqual([]);
});

it('never removes a file that it did not generate', () => {
  const { folder, path } = scratch();
  writeFileSync(path('notes.md'), 'mine');
  writeFolder(folder, FILES);
  expect(existsSync(path('notes.md'))).toBe(true);
  expect(staleIn(folder, FILES)).toEqual([{ path: path('notes.md'), state: 'left over' }]);
});

it("refuses a folder of somebody's own files", () => {
  const { figshift, folder, read } = scratch({ 'README.md': 'mine' });
  const { status, stderr } = figshift('report --out .');
  expect([status, read('README.md'), readdirSync(folder)]).toEqual([2, 'mine', ['README.md']]);
  expect(stderr).toContain('give --out a new or empty folder');
});
