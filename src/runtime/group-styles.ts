import { getPath } from '../figure/path.js';
import { objectsIn, type Trace } from '../figure/types.js';
import type { Update } from '../figure/edit.js';

/** Where a trace keeps the style of each of its groups: in its last groupby. */
export class GroupStyles {
  /** Undefined if the trace is not grouped. */
  readonly #list: string | undefined;
  readonly #places = new Map<string, number>();
  #count = 0;

  constructor(private readonly trace: Trace) {
    const [at, { styles } = {}] =
      objectsIn(trace.transforms).findLast(
        ([, { type, enabled }]) => type === 'groupby' && enabled !== false,
      ) ?? [];
    if (at !== undefined) this.#list = `transforms[${at}].styles`;
    if (Array.isArray(styles)) this.#count = styles.length;
    for (const [place, { target }] of objectsIn(styles)) this.#places.set(String(target), place);
  }

  get exist(): boolean {
    return this.#list !== undefined;
  }

  get(group: string, key: string): unknown {
    const place = this.#places.get(group);
    return place === undefined
      ? place
      : getPath(this.trace, `${this.#list}[${place}].value.${key}`);
  }

  /** The update of the trace that sets this. Groups without a style get the next free places. */
  setting(group: string, key: string, value: unknown): Update {
    const isNew = !this.#places.has(group);
    if (isNew) this.#places.set(group, this.#count++);
    const entry = `${this.#list}[${this.#places.get(group)}]`;
    return { ...(isNew && { [`${entry}.target`]: group }), [`${entry}.value.${key}`]: value };
  }
}
