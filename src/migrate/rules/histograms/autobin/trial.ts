import { isEncodedArray, isTypedArray } from '../../../../figure/arrays.js';
import { clone } from '../../../../figure/clone.js';
import { isAttributes, type Figure } from '../../../../figure/types.js';

/** A copy of a figure to try edits on, with a note of each. */
export class Trial {
  readonly figure: Figure;
  /** What was done, by place. */
  readonly notes: Map<string, string>;

  constructor(figure: Figure, notes: ReadonlyMap<string, string> = new Map()) {
    // No edit goes into data, so it is shared.
    this.figure = clone(figure, isData);
    this.notes = new Map(notes);
  }

  fork(): Trial {
    return new Trial(this.figure, this.notes);
  }

  note(path: string, message: string): void {
    this.notes.set(path, message);
  }
}

const LONGEST_SETTING = 8;

/** Arrays of samples, as against the short lists that hold settings and arguments. */
export function isData(value: unknown): boolean {
  if (!Array.isArray(value)) return isTypedArray(value) || isEncodedArray(value);
  const isLeaf = (item: unknown): boolean => !Array.isArray(item) && !isAttributes(item);
  return value.length > LONGEST_SETTING && value.slice(0, 1000).every(isLeaf);
}
