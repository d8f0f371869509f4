import { findChromium } from '../engine/chromium.js';
import { openPainter, type Painter } from '../engine/painter.js';
import { EngineError } from '../engine/real-plotly.js';
import { bundleOf, exactBundle } from '../engine/releases.js';
import { cached } from '../figure/collections.js';
import type { Figure } from '../figure/types.js';
import { parseVersion, standInFor, type Version } from '../figure/version.js';
import type { MigrateOptions, MigrateResult } from '../migrate/types.js';
import { Turns } from './turns.js';
import { verifyMigration, type Painters, type Verification } from './verify.js';

export type Verify = (
  original: Figure,
  result: MigrateResult,
  options: MigrateOptions,
) => Promise<Verification>;

export interface Verifier {
  verify: Verify;
  close(): void | Promise<void>;
}

export interface VerifierOptions {
  /** How many drawings are made at a time. */
  jobs: number;
  /** Draws in Chromium instead of jsdom. */
  browser: boolean;
  /** Draws on the very releases, which may have to be fetched, instead of those that stand in. */
  exact: boolean;
}

export async function openVerifier({ jobs, browser, exact }: VerifierOptions): Promise<Verifier> {
  // Without a browser the run is to stop, not to leave each figure unverified.
  if (browser) findChromium();
  const opened: Painter[] = [];
  const open = async (version: Version): Promise<Turns<Painter>> => {
    const bundle = exact ? await exactBundle(version).catch(asEngineError) : bundleOf(version);
    // A figure is drawn on two releases, so two jobs share one painter of each.
    const own = Array.from({ length: Math.ceil(jobs / 2) }, () =>
      openPainter(version, bundle, { browser }),
    );
    opened.push(...own);
    return new Turns(own);
  };
  const byVersion = new Map<Version, Promise<Turns<Painter>>>();
  const turns = new Turns(new Array<void>(jobs).fill());
  const painters: Painters = {
    get(release) {
      const name = exact ? parseVersion(release) : standInFor(parseVersion(release));
      const paint: Painter['paint'] = async (...args) => {
        const own = await cached(byVersion, name, () => open(name));
        // The painter comes first: a turn spent waiting for a busy one would leave a core idle.
        return own.use((painter) => turns.use(() => painter.paint(...args)));
      };
      return { name, paint };
    },
  };
  return {
    verify: (original, result, used) => verifyMigration(original, result, painters, used),
    close: async () => void (await Promise.all(opened.map((painter) => painter.close()))),
  };
}

function asEngineError({ message }: Error): never {
  throw new EngineError(message, true);
}
