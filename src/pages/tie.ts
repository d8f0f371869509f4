import type { Edit } from '../formats/edits.js';
import type { Tag } from '../formats/html.js';
import type { LoadedRelease, PageText } from '../formats/types.js';
import type { Target } from './target.js';

/** What suits one part of a page to the target. The edits are of the page's own text. */
export interface Adaptation {
  edits: Edit[];
  /** What to tell the user. */
  message?: string;
  /** URLs and hashes that a security policy may name, old and new. A hash may have no new one. */
  renamed?: [string, string | undefined][];
}

/** Something in a page that is tied to its plotly.js: a script tag, a handler bound with jQuery. */
export interface Tie {
  page: PageText;
  offset: number;
  /** Throws if there is no safe edit, with the cause and the step to take by hand. */
  move(target: Target): Adaptation;
}

/** The tie that loads plotly.js. */
export interface Loader extends Tie {
  loads: LoadedRelease;
  /** The script that it stands in. */
  tag?: Tag;
  /** It may never run, so it counts only where nothing else loads plotly.js. */
  isDoubtful?: boolean;
  /** The local file that it loads, and what is left of `move` if that file is replaced. */
  copy?: { file: string; url: string; move: Tie['move'] };
}

/** A tie that no edit can undo. It holds from the release `since`. */
export function obstacleTie(page: PageText, offset: number, since: number, message: string): Tie {
  return {
    page,
    offset,
    move({ major }) {
      if (major >= since) throw new Error(message);
      return { edits: [] };
    },
  };
}
