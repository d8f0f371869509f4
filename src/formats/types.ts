import type { Figure } from '../figure/types.js';
import type { Note } from '../migrate/types.js';
import type { Edit } from './edits.js';
import type { Dialect } from './literal/types.js';
import type { LoadedRelease, Tie } from './ties.js';

export type Format = 'json' | 'html' | 'markdown' | 'script';

/** Where something is in a file. */
export interface Position {
  /** A path such as `cells[4].outputs[1].data["text/html"]`. Empty for the text as a whole. */
  place: string;
  line?: number;
  column?: number;
}

/** A note on a figure in source code, whose parts may be far apart. */
export interface LineNote extends Note {
  line?: number;
  /** No edit is sure to be right here. The message has the step to take. */
  byHand?: true;
}

/** Migrates another copy of a figure in the same way. */
export type Redo = (figure: Figure) => Figure;

export interface StoredFigure extends Position {
  figure: Figure;
  dialect: Dialect;
  release?: LoadedRelease;
  /** A page draws it with the plotly.js that the page loads, not with a viewer's own. */
  inPage?: boolean;
  /** Why `figure` is not all that is drawn, so that it cannot be verified. */
  unknown?: string;
  /** What a reviewer should know if the figure is edited. */
  caveat?: string;
  /** The edits that make the text hold `after` instead. Throws the reason when there are none. */
  edit(after: Figure, redo: Redo): Edit[];
}

/** Something that could not be read. It is `fatal` if a figure in need of migration may be there. */
export interface Problem extends Position {
  message: string;
  fatal: boolean;
  /** The file is in a language that is only searched for retired words. */
  notAnalysed?: true;
}

export interface Findings {
  figures: StoredFigure[];
  problems: Problem[];
  ties: Tie[];
}
