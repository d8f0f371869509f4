import { readFileSync } from 'node:fs';
import { cached } from '../figure/collections.js';
import { LATEST, parseVersion, standInFor, type Version } from '../figure/version.js';
import type { Target } from '../formats/types.js';
import type { Plotter } from '../model/plot/types.js';
import type { Tools } from './migrate-text.js';
import type { Settings } from './outcome.js';
import { Turns } from './turns.js';

/**
 * Loads what the settings call for, and nothing else: start-up time counts. Verification makes at
 * most `jobs` drawings at a time.
 */
export async function loadTools(
  settings: Settings,
  jobs: number,
): Promise<Tools & { close(): void }> {
  const { options, keepFigures } = settings;
  const target = settings.updateScript ? await loadTarget(options.to ?? 4) : undefined;
  if (!settings.verify) return { options, keepFigures, target, close() {} };
  const { Releases } = await import('../engine/releases.js');
  const { verifyMigration } = await import('../verify/verify.js');
  // A figure is drawn on two releases, so two jobs share one process of each.
  const sets = Array.from({ length: Math.ceil(jobs / 2) }, () => new Releases());
  const processes = new Map<Version, Turns<(typeof sets)[number]>>();
  const turns = new Turns(new Array<void>(jobs).fill());
  const get = (name: string): Plotter => {
    const own = cached(processes, standInFor(parseVersion(name)), () => new Turns([...sets]));
    // The process comes first: a turn spent waiting for a busy one would leave a core idle.
    return {
      name,
      play: (figure, calls) => own.use((set) => turns.use(() => set.get(name).play(figure, calls))),
    };
  };
  return {
    options,
    keepFigures,
    target,
    verify: (original, result, used) => verifyMigration(original, result, { get }, used),
    close: () => sets.forEach((set) => set.close()),
  };
}

/** The CDN serves the `plotly.min.js` of the npm package, so the installed copy gives its hash. */
async function loadTarget(major: 2 | 3 | 4): Promise<Target> {
  const { bundleOf } = await import('../engine/releases.js');
  const { createHash } = await import('node:crypto');
  const version = LATEST[major];
  const digests: Record<string, string> = {};
  const digest = (algorithm: string): string =>
    (digests[algorithm] ??= createHash(algorithm)
      .update(readFileSync(bundleOf(version)))
      .digest('base64'));
  return { version, digest };
}
