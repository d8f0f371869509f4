import type { FigureReport } from '../../batch/outcome.js';
import { asColumn } from '../../figure/arrays.js';
import { isAttributes } from '../../figure/types.js';
import { digestOf } from '../../io/digest.js';
import type { Reason } from '../../migrate/types.js';

/** What shifts when something else is added to the file: line numbers, and places in lists. */
const POSITIONS = /(?<=\b(?:lines?|column) )\d+|(?<=\w\[)\d+(?=\])/g;

/**
 * Tells one reason from another by what it says and by the data that it is about, and not by where
 * it stands. Stored baselines hold these, so the recipe is part of their format.
 */
export function fingerprintOfReason(reason: Reason, { figures }: FigureReport): string {
  const { rule, path, message, before, after } = reason;
  const said = `${path}\n${message}`.replace(POSITIONS, '');
  // The migrated trace is the same before and after --write.
  const trace = figures?.migrated.data[Number(/^data\[(\d+)\]/.exec(path)?.[1])];
  const columns = Object.entries(isAttributes(trace) ? trace : {})
    .filter(([, value]) => asColumn(value) !== undefined)
    .sort(([a], [b]) => (a < b ? -1 : 1));
  return digestOf([rule, said, before, after, columns]).slice(0, 16);
}
