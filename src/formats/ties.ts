import type { Version } from '../figure/version.js';
import type { Edit } from './edits.js';

/** What a file says about the plotly.js that drew a figure. */
export interface LoadedRelease {
  /** Absent when the page loads a plotly.js without naming its version. */
  version?: Version;
  /** Such as `the page loads plotly-latest.min.js`. */
  evidence: string;
  /** The relative URL of a copy whose version the page does not name. */
  path?: string;
}

/** The release that `--update-script` moves pages to. */
export interface Target {
  version: Version;
  /** The base64 digest of its `plotly.min.js`. */
  digest(algorithm: string): string;
}

/** Something in a page that is tied to its plotly.js: a script tag, a call of `Plotly.plot`. */
export interface Tie {
  /** The release, if this is what loads it. */
  loads?: LoadedRelease;
  /** The edits that suit it to the target, and what to tell the user. Throws if there are none. */
  move(target: Target): { edits: Edit[]; message?: string };
}
