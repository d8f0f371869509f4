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

/** Long lists of plain values are data, which no edit goes into, so they are shared. */
function copySettings(value: unknown): unknown {
  if (Array.isArray(value)) {
    const isData =
      value.length > LONGEST_SETTING && !value.some((item) => typeof item === 'object' && item);
    return isData ? value : value.map(copySettings);
  }
  if (!isAttributes(value)) return value;
  const copy: Attributes = {};
  for (const key of Object.keys(value)) setOwn(copy, key, copySettings(value[key]));
  return copy;
}
