import { atLeast, type Version } from '../figure/version.js';

/** A way in which some releases of plotly.js draw or store something else than they are meant to. */
export interface Fault {
  /** The first release that has it, if not the very first, and the first that no longer does. */
  readonly since?: string;
  readonly until?: string;
}

export function afflicts({ since = '1', until }: Fault, version: Version): boolean {
  return atLeast(version, since) && !(until && atLeast(version, until));
}
