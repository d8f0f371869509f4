import type { MigrateOptions } from '../migrate/types.js';
import type { WholePage } from '../pages/page.js';
import type { Target } from '../pages/target.js';
import type { Verify } from '../verify/verifier.js';
import { optionsByFile, type Settings } from './settings.js';
import type { MigratedText, UnitFile } from './texts.js';

/** The settings of a run, with what they call for loaded. */
export interface Tools {
  optionsFor(file: string): MigrateOptions;
  keepFigures?: boolean;
  verify?: Verify;
  /** Opens a unit's edited pages, and tells what the first that differs loses. */
  pageVerifier?: {
    verify(
      pages: WholePage<UnitFile>[],
      results: Map<UnitFile, MigratedText>,
    ): Promise<string | undefined>;
  };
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
  const pageVerifier = settings.browser
    ? new (await import('./verify-pages.js')).PageVerifier(settings.named)
    : undefined;
  const verifier = settings.verify
    ? await (await import('./open-verifier.js')).verifierFor(settings, jobs)
    : undefined;
  return {
    optionsFor: optionsByFile(settings),
    keepFigures: settings.keepFigures,
    target,
    verify: verifier?.verify,
    pageVerifier,
    close: async () => void (await Promise.all([verifier?.close(), pageVerifier?.close()])),
  };
}
