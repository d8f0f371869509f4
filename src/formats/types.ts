import type { Figure } from '../figure/types.js';
import type { Version } from '../figure/version.js';
import type { Edit } from './edits.js';
import type { Dialect } from './literal/types.js';

export type Format = 'json' | 'html' | 'markdown' | 'script';

/** Where something is in a file. */
export interface Position {
  /** A path such as `cells[4].outputs[1].data["text/html"]`. Empty for the text as a whole. */
  place: string;
  line?: number;
  column?: number;
}

/** What a file says about the plotly.js that drew a figure. */
export interface LoadedRelease {
  /** Absent when the page loads a plotly.js without naming its version. */
  version?: Version;
  /** Such as `the page loads plotly-latest.min.js`. */
  evidence: string;
  /** The relative URL of a copy whose version the page does not name. */
  path?: string;
}

/** Migrates another copy of a figure in the same way. */
export type Redo = (figure: Figure) => Figure;

export interface StoredFigure extends Position {
  figure: Figure;
  dialect: Dialect;
  release?: LoadedRelease;
  /** A page draws it with the plotly.js that the page loads, not with a viewer's own. */
  inPage?: boolean;
  /** What a reviewer should know if the figure is edited. */
  caveat?: string;
  /** The edits that make the text hold `after` instead. Throws the reason when there are none. */
  edit(after: Figure, redo: Redo): Edit[];
}

/** Something that could not be read. It is `fatal` if a figure in need of migration may be there. */
export interface Problem extends Position {
  message: string;
  fatal: boolean;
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

export interface Findings {
  figures: StoredFigure[];
  problems: Problem[];
  ties: Tie[];
}
