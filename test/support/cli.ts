import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const FIGSHIFT = resolve('bin/figshift.js');

/** A folder with these files that lasts for one test, and the command line run inside it. */
export function scratch(files: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'figshift-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name: string) => join(folder, name);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  }
  const figshift = (args: string, input?: string, env = {}) =>
    spawnSync(process.execPath, [FIGSHIFT, ...args.split(' ')], {
      cwd: folder,
      input,
      env: { ...process.env, GITHUB_ACTIONS: '', ...env },
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    });
  /** The JSON report of `figshift migrate`, with the exit status. */
  const migrate = (args: string) => {
    const { status, stdout } = figshift(`migrate ${args} --format json`);
    return { exit: status, ...JSON.parse(stdout) };
  };
  return {
    folder,
    path,
    figshift,
    migrate,
    read: (name: string) => readFileSync(path(name), 'utf8'),
  };
}
