import { createRequire } from 'node:module';
import { relative, resolve, sep } from 'node:path';
import type picomatch from 'picomatch';

/** A file's path from a folder, with slashes on every system. */
export function pathFrom(folder: string, file: string): string {
  return relative(folder, resolve(file)).replaceAll(sep, '/');
}

/**
 * Tests a path from `pathFrom`. As in `.gitignore`, a glob that names a folder takes all that is in
 * it, and one with no slash before its end holds at any depth.
 */
export function globTest(glob: string): (path: string) => boolean {
  const match = createRequire(import.meta.url)('picomatch') as typeof picomatch;
  const bare = glob.replace(/\/+$/, '');
  const anchored = bare.includes('/') ? bare.replace(/^\.?\//, '') : `**/${bare}`;
  return match([anchored, `${anchored}/**`], { dot: true, nonegate: true });
}

/** Tests a path against a list in which the last match counts, and `!` takes a path back. */
export function ignoreTest(globs: readonly string[]): (path: string) => boolean {
  const tests = globs.map((glob) => ({
    ignores: !glob.startsWith('!'),
    matches: globTest(glob.replace(/^!/, '')),
  }));
  return (path) => tests.findLast(({ matches }) => matches(path))?.ignores ?? false;
}
