import { Releases } from '../engine/releases.js';
import { cached } from '../figure/collections.js';
import type { Figure } from '../figure/types.js';
import { parseVersion, standInFor, type Version } from '../figure/version.js';
import type { MigrateOptions, MigrateResult } from '../migrate/types.js';
import type { Plotter } from '../model/plot/types.js';
import { Turns } from './turns.js';
import { verifyMigration, type Verification } from './verify.js';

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
  browser: boolean;
  exact: boolean;
}

export async function openVerifier({ jobs }: VerifierOptions): Promise<Verifier> {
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
    verify: (original, result, used) => verifyMigration(original, result, { get }, used),
    close: () => sets.forEach((set) => set.close()),
  };
}
