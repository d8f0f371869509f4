import { deepEqual } from '../../../../figure/equal.js';
import type { Figure } from '../../../../figure/types.js';
import type { Version } from '../../../../figure/version.js';
import { Binnings } from './binnings.js';
import { Trial } from './trial.js';
import { binMismatches, type BinMismatch } from './mismatches.js';
import { isLegendClick, momentsOf, type Moment } from './moments.js';
import { replay, type State } from './replay.js';

/** What the source release draws of a figure at every moment: the thing to be kept. */
export class Course {
  readonly moments: Moment[];
  readonly states: State[];
  readonly #checked = new Map<string, BinMismatch[]>();

  constructor(
    readonly figure: Figure,
    readonly version: Version,
    private readonly binnings = new Binnings(),
  ) {
    this.moments = momentsOf(figure);
    this.states = replay(figure, binnings.drawerFor(version), this.moments);
  }

  /** The course of another figure, or on another release. */
  of(figure: Figure, version: Version): Course {
    return new Course(figure, version, this.binnings);
  }

  /** Where a release draws an edited figure differently. */
  check(edited: Figure, version: Version): BinMismatch[] {
    const { binnings, moments, states } = this;
    const key = version + binnings.keyOf(edited);
    // The copy keeps later edits to a trial out of the states that are remembered.
    if (!this.#checked.has(key))
      this.#checked.set(
        key,
        binMismatches(
          states,
          replay(new Trial(edited).figure, binnings.drawerFor(version), moments),
        ),
      );
    return this.#checked.get(key)!;
  }

  /** Those that show before any click on the legend. */
  withoutClicks(mismatches: BinMismatch[]): BinMismatch[] {
    return mismatches.filter(({ moment }) => !isLegendClick(this.moments[moment]!));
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
