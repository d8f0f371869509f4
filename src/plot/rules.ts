import { faultsOf } from '../bins/shipped/shipped.js';
import { atLeast, type Version } from '../figure/version.js';

/** Which plotly.js a model is to behave like. */
export interface Rules {
  /** The release whose features it has. Before 1.42 it has the legacy bins. */
  version: Version;
  hasTransforms: boolean;
  /** The names of the faults at work, from those of the bins and from `PLOT_FAULTS`. */
  faults: ReadonlySet<string>;
}

/** Faults outside the choice of bins, and the first release with each. */
export const PLOT_FAULTS = {
  'restyled-object-shared': '1.0.0',
  'short-autobin-list-copies-bins': '1.42.0',
  'rows-skip-earlier-transforms': '1.0.0',
} as const satisfies Record<string, Version>;

export function hasFault(rules: Rules, name: keyof typeof PLOT_FAULTS): boolean {
  return rules.faults.has(name);
}

/** A release as it shipped, with all its faults. */
export function shippedRules(version: Version): Rules {
  const ofPlots = Object.entries(PLOT_FAULTS).filter(([, since]) => atLeast(version, since));
  const names = [...faultsOf(version).map(({ name }) => name), ...ofPlots.map(([name]) => name)];
  return { version, hasTransforms: !atLeast(version, '3'), faults: new Set(names) };
}
