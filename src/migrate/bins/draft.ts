import { isEncodedArray, isTypedArray } from '../../figure/arrays.js';
import { setOwn } from '../../figure/path.js';
import { isAttributes, type Attributes, type Figure } from '../../figure/types.js';

/** A copy of a figure to try edits on, with a note of each. */
export class Draft {
  readonly figure: Figure;
  /** What was done, by place. */
  readonly notes: Map<string, string>;

  constructor(figure: Figure, notes: ReadonlyMap<string, string> = new Map()) {
    this.figure = copySettings(figure) as Figure;
    this.notes = new Map(notes);
  }

  fork(): Draft {
    return new Draft(this.figure, this.notes);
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

/** No edit goes into data, so it is shared. */
function copySettings(value: unknown): unknown {
  if (isData(value)) return value;
  if (Array.isArray(value)) return value.map(copySettings);
  if (!isAttributes(value)) return value;
  const copy: Attributes = {};
  for (const key of Object.keys(value)) setOwn(copy, key, copySettings(value[key]));
  return copy;
}
