import type { Figure } from '../figure/types.js';
import type { Version } from '../figure/version.js';
import type { MigrateOptions, MigrateResult, Note } from '../migrate/types.js';
import type { Edit, Lift, Locate, Span } from './edits.js';
import type { Tag } from './html.js';
import type { Dialect } from './literal/types.js';

/** `component` is Vue or Svelte. `other` is a language that is only searched for retired words. */
export type Format = 'json' | 'html' | 'xhtml' | 'markdown' | 'script' | 'component' | 'other';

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

/** What a file says about the plotly.js that drew a figure. */
export interface LoadedRelease {
  /** Absent when the page loads a plotly.js without naming its version. */
  version?: Version;
  /** Such as `the page loads plotly-latest.min.js`. */
  evidence: string;
}

export interface StoredFigure extends Position {
  figure: Figure;
  dialect: Dialect;
  release?: LoadedRelease;
  /** A page draws it with the plotly.js that the page loads, not with a viewer's own. */
  inPage?: boolean;
  /** Why `figure` is not all that is drawn, so that it cannot be verified. */
  unknown?: string;
  /** The parts of a plot that come from elsewhere as a whole, so that they may hold anything retired. */
  unseen?: ('traces' | 'layout')[];
  /** What a reviewer should know if the figure is edited. */
  caveat?: string;
  /** For code: migrates `figure`, and with it the code that draws it. */
  migrate?(options: MigrateOptions): MigrateResult;
  /** The edits that make the text hold `after` instead. Throws the reason when there are none. */
  edit(after: Figure, redo: Redo): Edit[];
}

/** Something that could not be read. It is `fatal` if a figure in need of migration may be there. */
export interface Problem extends Position {
  message: string;
  fatal: boolean;
  /** It is a script whose plots are not known, so its page cannot move. */
  isUnread?: true;
  /** The file is in a language that is only searched for retired words. */
  notAnalysed?: true;
}

/** A script or a handler. */
export interface PageScript extends Span {
  tag?: Tag;
}

/** A text of HTML or code: a whole file, the output of a cell, the `srcdoc` of a frame. */
export interface PageText {
  /** With each script and handler unescaped where it stands. */
  text: string;
  tags: Tag[];
  scripts: PageScript[];
  /** Its own figures, each with its position in `text`. */
  figures: { stored: StoredFigure; line: number; column: number }[];
  /** How many of the file's figures come before it. */
  figuresBefore: number;
  locate: Locate;
  /** Where an offset is in the file. */
  positionOf(offset: number): Position;
  /** Turns edits of `text` into edits of the file. */
  lift: Lift;
}

export interface Findings {
  figures: StoredFigure[];
  problems: Problem[];
  pageTexts: PageText[];
  /** Reads an edited text, where that takes more than its format. */
  readAgain?(text: string): Findings;
}
