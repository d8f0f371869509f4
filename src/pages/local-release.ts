import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { versionInBanner } from '../formats/loaders.js';
import type { LoadedRelease } from '../formats/ties.js';

const BANNER_BYTES = 400;

/** A page may load a `plotly.min.js` that lies beside it. Then that file's banner has the version. */
export function withLocalVersion(
  release: LoadedRelease | undefined,
  page: string,
): LoadedRelease | undefined {
  if (release?.path === undefined) return release;
  try {
    const path = join(dirname(page), decodeURIComponent(release.path));
    if (!statSync(path).isFile()) return release;
    const [descriptor, start] = [openSync(path, 'r'), Buffer.alloc(BANNER_BYTES)];
    readSync(descriptor, start);
    closeSync(descriptor);
    return { ...release, version: versionInBanner(start.toString()) };
  } catch {
    return release;
  }
}
