import { faultsOf } from '../bins/shipped/shipped.js';
import { afflicts, type Fault } from '../fault.js';
import { atLeast, type Version } from '../../figure/version.js';

/** Which plotly.js a model is to behave like. */
export interface Behaviour {
  /** The release whose features it has. Before 1.42 it has the legacy bins. */
  version: Version;
  hasTransforms: boolean;
  /** The names of the faults at work, from those of the bins and from `PLOT_FAULTS`. */
  faults: ReadonlySet<string>;
}

/** Faults outside the choice of bins. */
export const PLOT_FAULTS = {
  'restyled-object-shared': { since: '1.0' },
  'short-autobin-list-copies-bins': { since: '1.42' },
  'style-edit-forgets-bins': { since: '1.42' },
  'hidden-group-not-frozen': { since: '1.42' },
  'selection-after-gaps-throws': { since: '1.32', until: '3' },
  'histograms-binned-twice': { since: '1.42', until: '3' },
  'rows-skip-earlier-transforms': { since: '1.0', until: '3' },
} satisfies Record<string, Fault>;

export function hasFault(behaviour: Behaviour, name: keyof typeof PLOT_FAULTS): boolean {
  return behaviour.faults.has(name);
}

/** A release as it shipped, with all its faults. */
export function shippedBehaviour(version: Version): Behaviour {
  const ofPlots = Object.entries(PLOT_FAULTS).filter(([, fault]) => afflicts(fault, version));
  const names = [...faultsOf(version).map(({ name }) => name), ...ofPlots.map(([name]) => name)];
  return { version, hasTransforms: !atLeast(version, '3'), faults: new Set(names) };
}
