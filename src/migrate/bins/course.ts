import { deepEqual } from '../../figure/equal.js';
import type { Figure } from '../../figure/types.js';
import type { Version } from '../../figure/version.js';
import { mismatchesOf, type Mismatch } from './mismatches.js';
import { isLegendClick, momentsOf, type Moment } from './moments.js';
import { replay, type State } from './replay.js';

/** What the source release draws of a figure at every moment: the thing to be kept. */
export class Course {
  readonly moments: Moment[];
  readonly states: State[];

  constructor(
    readonly figure: Figure,
    readonly version: Version,
  ) {
    this.moments = momentsOf(figure);
    this.states = replay(figure, version, this.moments);
  }

  /** Where a release draws an edited figure differently. */
  check(edited: Figure, version: Version): Mismatch[] {
    return mismatchesOf(this.states, replay(edited, version, this.moments));
  }

  /** The first state, and those that controls and frames lead to. */
  controlled(): State[] {
    return this.states.filter((_, moment) => !isLegendClick(this.moments[moment]!));
  }

  /** A value at the first moment that has one. */
  first<T>(read: (state: State) => T | undefined): T | undefined {
    for (const state of this.states) {
      const value = read(state);
      if (value !== undefined) return value;
    }
    return undefined;
  }

  /**
   * The value that each control or frame leads to, for those that alter it. One that leads to
   * different values, depending on what was pressed before, is left out: it cannot set them all.
   */
  byCarrier<T>(read: (state: State) => T | undefined): Map<string, T> {
    const values = this.states.map(read);
    const outcomes = new Map<string, T[]>();
    const altering = new Set<string>();
    this.states.forEach(({ carrier, setsBins }, moment) => {
      const value = values[moment];
      if (!carrier || value === undefined) return;
      outcomes.set(carrier, [...(outcomes.get(carrier) ?? []), value]);
      const before = values[this.moments[moment]!.after!.moment];
      if (!deepEqual(before, value) || (setsBins && typeof value === 'object'))
        altering.add(carrier);
    });
    return new Map(
      [...outcomes]
        .filter(
          ([carrier, all]) => altering.has(carrier) && all.every((one) => deepEqual(one, all[0])),
        )
        .map(([carrier, [value]]) => [carrier, value!]),
    );
  }
}
