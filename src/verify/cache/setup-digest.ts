import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { findChromium } from '../../engine/chromium.js';
import { bundleOf } from '../../engine/releases.js';
import { LATEST } from '../../figure/version.js';
import { digestOf } from '../../io/digest.js';
import type { VerifierOptions } from '../verifier.js';

/** A hash of all that a verdict depends on, beside the figure and the options of its migration. */
export function setupDigest({ browser, exact }: VerifierOptions, plugins: string[]): string {
  const require = createRequire(import.meta.url);
  const dist = dirname(require.resolve('#dist/cli.js'));
  const build = readdirSync(dist, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.js'))
    .sort()
    .map((name) => join(dist, name));
  const bundles = Object.values(LATEST).map(bundleOf);
  const files = [...build, ...bundles, require.resolve('jsdom/package.json'), ...plugins];
  return digestOf({
    files: files.map((path) => createHash('sha256').update(readFileSync(path)).digest('hex')),
    node: process.versions.node.split('.')[0],
    zone: Intl.DateTimeFormat().resolvedOptions().timeZone,
    browser: browser && installationOf(findChromium()),
    exact,
  });
}

/** An update of the browser rewrites its launcher too. */
function installationOf(program: string): unknown {
  const { size, mtimeMs } = statSync(program);
  return [realpathSync(program), size, mtimeMs];
}
