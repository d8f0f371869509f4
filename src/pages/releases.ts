import { atLeast } from '../figure/version.js';
import type { LoadedRelease } from '../formats/types.js';
import type { WholePage, SearchedFile } from './page.js';

/**
 * Gives the figures of a file the release of the pages that draw them. Where those differ it is the
 * oldest, since the figure has to keep working there.
 */
export function assignReleases(file: SearchedFile, pages: readonly WholePage[]): void {
  const isLoaded = pages.some(({ own }) => own !== file);
  for (const stored of file.found.figures) {
    const releases = pages.flatMap((page) => page.releaseOf(stored) ?? []).sort(oldestFirst);
    const [oldest, newest] = [releases[0], releases.at(-1)];
    if (!oldest) continue;
    stored.release = oldest;
    if (!isLoaded) continue;
    const { own } = pages.find((page) => page.releaseOf(stored) === oldest)!;
    stored.release = { ...oldest, evidence: oldest.evidence.replace('the page', () => own.file) };
    stored.inPage = true;
    if (newest!.version !== oldest.version)
      stored.caveat ??= `the pages that load this file have different releases of plotly.js; it was migrated from the oldest, and may look otherwise on the others`;
  }
}

/** One that is not known comes last. */
function oldestFirst({ version: a }: LoadedRelease, { version: b }: LoadedRelease): number {
  if (!a || !b) return Number(!a) - Number(!b);
  return Number(atLeast(a, b)) - Number(atLeast(b, a));
}
