import { readFileSync } from 'node:fs';
import { bundleOf } from '../engine/releases.js';
import { LATEST, type Version } from '../figure/version.js';
import { base64Digest } from './hashes.js';

/** The release that `--update-script` moves pages to. */
export interface Target {
  major: number;
  version: Version;
  /** Its `plotly.min.js`. */
  bundle(): Buffer;
  digest(algorithm: string): string;
}

/** The CDN serves the `plotly.min.js` of the npm package, so the installed copy gives its hash. */
export function loadTarget(major: 2 | 3 | 4): Target {
  const version = LATEST[major];
  const digests: Record<string, string> = {};
  let bytes: Buffer | undefined;
  const bundle = (): Buffer => (bytes ??= readFileSync(bundleOf(version)));
  const digest = (algorithm: string): string =>
    (digests[algorithm] ??= base64Digest(bundle(), algorithm));
  return { major, version, bundle, digest };
}
