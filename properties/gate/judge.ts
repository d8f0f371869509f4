import { createHash } from 'node:crypto';
import { EngineError } from '../../src/engine/real-plotly.js';
import { shippedBehaviour, type Behaviour } from '../../src/model/plot/behaviour.js';
import type { Snapshot } from '../../src/model/plot/types.js';
import { atStep, compareData, compareDrawn, compareValues } from '../compare.js';
import { deviationsOf } from '../deviations.js';
import { isExpectedError } from '../errors.js';
import { modelOf } from '../models.js';
import { refuseTooLarge, TooLarge } from '../size.js';
import type { Build, Case, Invariant, Mismatch } from '../types.js';
import { fewestOf, subsetsOf } from './subsets.js';

/** One case under one invariant. */
export type Verdict = { outcome: 'holds' | 'says-nothing' } | Failure;

export interface Failure {
  /** `no-answer`: the build hung, or its process died. */
  outcome: 'fails' | 'no-answer';
  mismatches: Mismatch[];
  /** Every plot that the invariant made of the case. */
  plots: Case[];
  /** The known deviations that together account for it exactly. Empty if none do. */
  deviations: string[];
  /** Stands for this invariant, this case and all that the build made of it. */
  fingerprint: string;
}

interface Trial {
  mismatches: Mismatch[] | undefined;
  played: { plot: Case; snapshots: Snapshot[] }[];
}

/** More than this many deviations in one case are only tried all together. */
const MOST_COMBINED = 6;

/** Judges one case at a time. Invariants that draw the same plot share the drawing. */
export class Judge {
  readonly #build: Build;
  readonly #models = new Map<string, Build>();

  constructor(build: Build) {
    const { version, hasTransforms } = build;
    const asShipped = { ...shippedBehaviour(version), hasTransforms };
    this.#build = remembering(build, [asShipped, modelOf(build)]);
  }

  async verdict(invariant: Invariant, subject: Case): Promise<Verdict> {
    let trial: Trial;
    try {
      trial = await this.#try(invariant, subject, this.#build);
    } catch (error) {
      if (error instanceof TooLarge) return { outcome: 'says-nothing' };
      if (!(error instanceof EngineError)) throw error;
      const mismatches = [{ path: 'the build', expected: 'a drawing', actual: error.message }];
      const fingerprint = '';
      return { outcome: 'no-answer', mismatches, plots: [subject], deviations: [], fingerprint };
    }
    const { mismatches, played } = trial;
    if (!mismatches?.length) return { outcome: mismatches ? 'holds' : 'says-nothing' };
    return {
      outcome: 'fails',
      mismatches,
      plots: played.map(({ plot }) => plot),
      deviations: await this.#explain(invariant, subject, trial),
      fingerprint: fingerprintOf([invariant.name, played]),
    };
  }

  /** Whether the reference satisfies the invariant here, so that a failure is the build's. */
  async isFair(invariant: Invariant, subject: Case): Promise<boolean> {
    return (await this.#try(invariant, subject, this.#model([]))).mismatches?.length === 0;
  }

  async #try(invariant: Invariant, subject: Case, build: Build): Promise<Trial> {
    const played: Trial['played'] = [];
    const play: Build['play'] = async (figure, calls = []) => {
      const snapshots = await build.play(figure, calls);
      played.push({ plot: { figure, calls: [...calls] }, snapshots });
      return snapshots;
    };
    const found = await invariant
      .check(subject, { ...build, play }, this.#model([]))
      .catch((error: unknown) => {
        if (error instanceof EngineError || error instanceof TooLarge || build.isModel) throw error;
        // What the build left was so far off that the check could not go on from it.
        return [{ path: 'the plot', expected: 'one that can be checked', actual: String(error) }];
      });
    for (const [at, { plot, snapshots }] of played.entries()) {
      const blanks = await this.#blanksIn(plot, snapshots);
      // Later plots were made from what this one left, which is anyone's guess.
      if (blanks.length > 0) return { mismatches: blanks, played: played.slice(0, at + 1) };
    }
    return { mismatches: found, played };
  }

  /** Most invariants are true of an empty plot, so throwing or drawing nothing breaks them all. */
  async #blanksIn({ figure, calls }: Case, snapshots: Snapshot[]): Promise<Mismatch[]> {
    for (const [step, { drawing }] of snapshots.entries()) {
      if (drawing.error === undefined && drawing.traces.length > 0) continue;
      const due = (await this.#model([]).play(figure, calls))[step]!.drawing;
      if (drawing.error !== undefined) {
        return atStep(step, [{ path: 'error', expected: undefined, actual: drawing.error }]);
      }
      const blank = compareValues('traces drawn', due.traces.length, 0);
      if (blank.length > 0) return atStep(step, blank);
    }
    return [];
  }

  /** The fewest known deviations with which the model does exactly what the build did. */
  async #explain(invariant: Invariant, subject: Case, trial: Trial): Promise<string[]> {
    const reproduces = async (names: string[]): Promise<boolean> =>
      isSame(await this.#try(invariant, subject, this.#model(names)), trial);
    const all = deviationsOf(this.#build).map(({ name }) => name);
    // What the reference does too is a fault of the gate, and no deviation must hide it.
    if (all.length === 0 || (await reproduces([]))) return [];
    // Two deviations can have one effect, and then an example stands for its own.
    const own = deviationsOf(this.#build).find(({ example }) => example === subject);
    if (own && (await reproduces([own.name]))) return [own.name];
    if (await reproduces(all)) return fewestOf(all, [], reproduces);
    // A fork may have mended some of them.
    const involved = await this.#involved(invariant, subject, all);
    const subsets = involved.length > MOST_COMBINED ? [] : subsetsOf(involved);
    for (const subset of subsets) if (await reproduces(subset)) return subset;
    return [];
  }

  /** The deviations that make a difference to this case, alone or beside all the others. */
  async #involved(invariant: Invariant, subject: Case, all: string[]): Promise<string[]> {
    const tryWith = (names: string[]): Promise<Trial> =>
      this.#try(invariant, subject, this.#model(names));
    const involved: string[] = [];
    for (const name of all) {
      const others = all.filter((other) => other !== name);
      const isIdle =
        isSame(await tryWith([name]), await tryWith([])) &&
        isSame(await tryWith(others), await tryWith(all));
      if (!isIdle) involved.push(name);
    }
    return involved;
  }

  #model(deviations: string[]): Build {
    const key = deviations.toSorted().join();
    if (!this.#models.has(key)) {
      this.#models.set(key, remembering(modelOf(this.#build, deviations)));
    }
    return this.#models.get(key)!;
  }
}

/** The same drawings, the same `gd.data` and the same breaches of the invariant. */
function isSame(model: Trial, real: Trial): boolean {
  const [due, seen] = [model, real].map(({ played }) => played.flatMap(untilError));
  return (
    due!.length === seen!.length &&
    model.played.every((plot, at) => isExpectedError(errorIn(plot), errorIn(real.played[at]))) &&
    due!.every(
      ({ drawing, data }, at) =>
        compareDrawn(drawing, seen![at]!.drawing, true).length === 0 &&
        compareData(data, seen![at]!.data).length === 0,
    ) &&
    compareValues('', outline(model), outline(real)).length === 0
  );
}

function errorIn(plot: Trial['played'][number] | undefined): string | undefined {
  return plot?.snapshots.find(({ drawing }) => drawing.error !== undefined)?.drawing.error;
}

/** What a plot holds once it has thrown is anyone's guess. */
function untilError({ snapshots }: Trial['played'][number]): Snapshot[] {
  const at = snapshots.findIndex(({ drawing }) => drawing.error !== undefined);
  return at < 0 ? snapshots : snapshots.slice(0, at);
}

/** A model states less than a build draws, so lists of marks count by their length here. */
function outline({ mismatches = [] }: Trial): unknown[] {
  return mismatches.map(({ path, actual }) => {
    if (path.endsWith('error')) return path;
    return [path, Array.isArray(actual) ? actual.length : actual];
  });
}

/** Answers each plot once, and refuses those that would be too large under any of the behaviours. */
function remembering(build: Build, behaviours: Behaviour[] = []): Build {
  const answers = new Map<string, Promise<Snapshot[]>>();
  const { name, version, hasTransforms, isModel, lacks } = build;
  const play: Build['play'] = async (figure, calls = []) => {
    const key = JSON.stringify([figure, calls]);
    if (!answers.has(key)) {
      for (const one of behaviours) refuseTooLarge({ figure, calls: [...calls] }, one);
      answers.set(key, build.play(figure, calls));
    }
    return answers.get(key)!;
  };
  return { name, version, hasTransforms, isModel, lacks, play };
}

/** plotly.js makes up a new `uid` for every plot, so those are left out. */
export function fingerprintOf(value: unknown): string {
  const text = JSON.stringify(value, (key, item: unknown) => (key === 'uid' ? undefined : item));
  return createHash('sha256').update(text).digest('base64url').slice(0, 12);
}
