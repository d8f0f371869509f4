import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import type { PageChecker } from '../../src/verify/pages/checker.js';
import { scratch } from './cli.js';

/**
 * Migrates a copy of `files` twice, and expects the second run to change no byte. `open` then gives
 * Chromium's verdict on a page of the first run, against the page as it was.
 */
export function migratePages(files: Record<string, string | Uint8Array>, flags: string) {
  const [original, copy] = [scratch(files), scratch(files)];
  const contents = () => Object.keys(files).map((name) => readFileSync(copy.path(name)));
  const report = copy.migrate(`. --write --jobs 1 ${flags}`.trim());
  const once = contents();
  copy.migrate(`. --write --jobs 1 ${flags}`.trim());
  const twice = contents();
  expect(Object.keys(files).filter((_, at) => !once[at].equals(twice[at]))).toEqual([]);

  const edited = new Map(Object.keys(files).map((name, at) => [original.path(name), once[at]]));
  const open = (checker: PageChecker, name: string, declared = false) =>
    checker.check({ path: original.path(name), root: original.folder, edited, declared });
  return { report, open, read: copy.read };
}
