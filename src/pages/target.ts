import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { bundleOf } from '../engine/releases.js';
import { LATEST } from '../figure/version.js';
import type { Target } from '../formats/ties.js';

/** The CDN serves the `plotly.min.js` of the npm package, so the installed copy gives its hash. */
export function loadTarget(major: 2 | 3 | 4): Target {
  const version = LATEST[major];
  const digests: Record<string, string> = {};
  const digest = (algorithm: string): string =>
    (digests[algorithm] ??= createHash(algorithm)
      .update(readFileSync(bundleOf(version)))
      .digest('base64'));
  return { version, digest };
}
