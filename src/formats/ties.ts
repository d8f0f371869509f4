import type { Edit } from './edits.js';

/** A call in a script that is tied to its plotly.js, such as one of `Plotly.plot`. */
export interface ScriptTie {
  /** The edits that suit it to the target, and what to tell the user. Throws if there are none. */
  move(): { edits: Edit[]; message?: string };
}
