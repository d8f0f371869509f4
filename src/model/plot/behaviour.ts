import { faultsOf } from '../bins/shipped/shipped.js';
import { atLeast, type Version } from '../../figure/version.js';

/** Which plotly.js a model is to behave like. */
export interface Behaviour {
  /** The release whose features it has. Before 1.42 it has the legacy bins. */
  version: Version;
  hasTransforms: boolean;
  /** The names of the faults at work, from those of the bins and from `PLOT_FAULTS`. */
  faults: ReadonlySet<string>;
}

/** Faults outside the choice of bins, with the first release that has each and the first that has not. */
export const PLOT_FAULTS = {
  'restyled-object-shared': { since: '1.0' },
  'short-autobin-list-copies-bins': { since: '1.42' },
  'style-edit-forgets-bins': { since: '1.42' },
  'hidden-group-not-frozen': { since: '1.42' },
  'selection-after-gaps-throws': { since: '1.32', until: '3' },
  'histograms-binned-twice': { since: '1.42', until: '3' },
  'rows-skip-earlier-transforms': { since: '1.0', until: '3' },
};

export function hasFault(behaviour: Behaviour, name: keyof typeof PLOT_FAULTS): boolean {
  return behaviour.faults.has(name);
}

/** A release as it shipped, with all its faults. */
export function shippedBehaviour(version: Version): Behaviour {
  const ofPlots = Object.entries<Releases>(PLOT_FAULTS).filter(([, range]) => isIn(range, version));
  const names = [...faultsOf(version).map(({ name }) => name), ...ofPlots.map(([name]) => name)];
  return { version, hasTransforms: !atLeast(version, '3'), faults: new Set(names) };
}

interface Releases {
  since: string;
  until?: string;
}

export function isIn({ since, until }: Releases, version: Version): boolean {
  return atLeast(version, since) && !(until && atLeast(version, until));
}
