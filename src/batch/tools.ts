import type { Target } from '../formats/ties.js';
import type { MigrateOptions } from '../migrate/types.js';
import type { Verify } from '../verify/verifier.js';
import { optionsByFile, type Settings } from './settings.js';

/** The settings of a run, with what they call for loaded. */
export interface Tools {
  optionsFor(file: string): MigrateOptions;
  keepFigures?: boolean;
  verify?: Verify;
  /** Set when pages are to be moved to it. */
  target?: Target;
}

/** Loads what the settings call for, and nothing else: start-up time counts. */
export async function loadTools(
  settings: Settings,
  jobs: number,
): Promise<Tools & { close(): Promise<void> }> {
  const target = settings.updateScript
    ? (await import('../pages/target.js')).loadTarget(settings.options.to ?? 4)
    : undefined;
  const verifier = settings.verify
    ? await (await import('./open-verifier.js')).verifierFor(settings, jobs)
    : undefined;
  return {
    optionsFor: optionsByFile(settings),
    keepFigures: settings.keepFigures,
    target,
    verify: verifier?.verify,
    close: async () => verifier?.close(),
  };
}
