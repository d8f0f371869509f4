import type { Shard } from '../../src/batch/shard.js';
import { deviationsOf } from '../deviations.js';
import { canDraw } from '../features.js';
import type { Build, Deviation, Invariant } from '../types.js';
import type { BaselineEntry } from './baseline.js';
import { Judge, type Failure, type Verdict } from './judge.js';
import { inOrder, planTasks, type Task } from './plan.js';
import type { DeviationResult, GateResult, Violation } from './result.js';
import { Tally, type Finding } from './tally.js';
import { shrunk, violationOf } from './violations.js';

export interface RunOptions {
  /** Default 1. */
  seed?: number;
  /** Cases from each suite. Default: each suite's own number. */
  runs?: number;
  /** Accept no known deviation. */
  strict?: boolean;
}

export interface GateOptions extends RunOptions {
  invariants: readonly Invariant[];
  shard?: Shard;
  /** How many worker processes the build has. */
  jobs?: number;
  baseline?: readonly BaselineEntry[];
  /** Stop at the first violation. */
  bail?: boolean;
  /** Go on with an invariant that has failed, to find all that a baseline must accept. */
  exhaustive?: boolean;
  /** How many smaller cases to try in all. A count, so that the machine's speed changes nothing. */
  shrinks?: number;
  /** These cases instead of generated ones. */
  replay?: Task[];
  onProgress?(done: number, total: number): void;
}

const SHRINKS = 900;
const MOST_SHRINKS_EACH = 250;

/** One run of the gate. Its result depends on the build and the options, but not on `jobs`. */
export class GateRun {
  /** For each invariant that failed: its smallest case, and the fingerprint of every failure. */
  readonly unexplained: { violation: Violation; fingerprints: string[] }[] = [];
  readonly #tallies: Map<Invariant, Tally>;
  /** What came of the smallest case of each deviation and baseline entry, if it still shows it. */
  readonly #examples = new Map<string, Finding | undefined>();
  readonly #notes: string[] = [];

  constructor(
    private readonly build: Build,
    private readonly options: GateOptions,
  ) {
    const { invariants, baseline = [] } = options;
    this.#tallies = new Map(invariants.map((one) => [one, new Tally(one, baseline)]));
  }

  async result(): Promise<GateResult> {
    const { name, version, lacks = [] } = this.build;
    const { seed = 1, strict = false } = this.options;
    if (lacks.length > 0)
      this.#notes.push(`Not in this bundle, so not checked: ${lacks.join(', ')}.`);
    await this.#judgeAll();
    const violations = [...(await this.#unexplained()), ...(strict ? await this.#known() : [])];
    return {
      plotly: { name, version },
      seed,
      invariants: [...this.#tallies.values()].map((tally) => tally.result(strict)),
      violations,
      deviations: this.#deviations(),
      notes: this.#notes,
      errors: [],
    };
  }

  async #judgeAll(): Promise<void> {
    const { seed = 1, jobs = 1, invariants, replay, onProgress } = this.options;
    const tasks = replay?.map((task) => () => task) ?? [
      ...this.#exampleTasks(),
      ...planTasks(invariants, this.build, { ...this.options, seed }),
    ];
    let done = 0;
    // More cases than workers are under way, so that none waits while the models are at work.
    for await (const [task, verdicts] of inOrder(tasks, 3 * jobs, (make) => this.#judge(make()))) {
      for (const [invariant, verdict] of verdicts) this.#record(task, invariant, verdict);
      done++;
      onProgress?.(done, tasks.length);
      const why = this.#reasonToStop();
      if (why && done < tasks.length) {
        this.#notes.push(`Stopped after ${done} of ${tasks.length} cases, ${why}.`);
        break;
      }
    }
  }

  #exampleTasks(): (() => Task)[] {
    const { invariants, baseline = [] } = this.options;
    return [...deviationsOf(this.build), ...baseline].flatMap(({ name, invariant, example }) => {
      const own = invariants.filter((one) => one.name === invariant);
      return example ? [() => ({ subject: example, invariants: own, exampleOf: name })] : [];
    });
  }

  async #judge(task: Task): Promise<[Task, [Invariant, Verdict][]]> {
    const judge = new Judge(this.build);
    const verdicts: [Invariant, Verdict][] = [];
    for (const invariant of canDraw(this.build, task.subject) ? task.invariants : []) {
      if (this.#isSettled(invariant) && !task.exampleOf) continue;
      verdicts.push([invariant, await judge.verdict(invariant, task.subject)]);
    }
    return [task, verdicts];
  }

  #record({ subject, exampleOf }: Task, invariant: Invariant, verdict: Verdict): void {
    const tally = this.#tallies.get(invariant)!;
    if (exampleOf) {
      const shows = 'mismatches' in verdict && tally.excusesFor(verdict).includes(exampleOf);
      this.#examples.set(exampleOf, shows ? { subject, failure: verdict } : undefined);
    }
    // A case that was under way when an earlier one failed must not count, or `jobs` would show.
    if (!this.#isSettled(invariant)) tally.record(subject, verdict);
  }

  #isSettled(invariant: Invariant): boolean {
    return !this.options.exhaustive && this.#tallies.get(invariant)!.unexplained.length > 0;
  }

  #reasonToStop(): string | undefined {
    const { bail, strict } = this.options;
    const tallies = [...this.#tallies.values()];
    const last = tallies.map(({ unexplained }) => unexplained.at(-1)?.failure.outcome);
    if (last.includes('no-answer')) return 'because the build gave no answer';
    const failed = last.includes('fails') || (strict && tallies.some((one) => one.firstKnown));
    return bail && failed ? 'at the first violation' : undefined;
  }

  async #unexplained(): Promise<Violation[]> {
    const failed = [...this.#tallies].filter(([, tally]) => tally.unexplained.length > 0);
    const shown = this.options.bail ? failed.slice(0, 1) : failed;
    const found = await Promise.all(
      failed.map(async (entry) => {
        const [invariant, tally] = entry;
        const counts = (failure: Failure): boolean => tally.excusesFor(failure).length === 0;
        const first = tally.unexplained[0]!;
        const smallest = shown.includes(entry)
          ? await shrunk(first, invariant, this.build, {
              budget: this.#shrinksFor(shown.length),
              counts,
            })
          : first;
        const fingerprints = [smallest, ...tally.unexplained].map((one) => one.failure.fingerprint);
        return { violation: violationOf(invariant, smallest), fingerprints };
      }),
    );
    this.unexplained.push(...found);
    return found.map(({ violation }) => violation);
  }

  /** Each deviation by its smallest case, and any other invariant that they break by its first. */
  async #known(): Promise<Violation[]> {
    const deviations = deviationsOf(this.build);
    const perInvariant = [...this.#tallies].map(async ([invariant, { firstKnown }]) => {
      const shown = deviations
        .filter((one) => one.invariant === invariant.name && this.#examples.get(one.name))
        .map((one) => violationOf(invariant, this.#examples.get(one.name)!, one));
      if (shown.length > 0 || !firstKnown) return shown;
      const name = firstKnown.failure.deviations[0]!;
      const counts = (failure: Failure): boolean => failure.deviations.includes(name);
      const budget = this.#shrinksFor(this.#tallies.size / 2);
      const smallest = await shrunk(firstKnown, invariant, this.build, { budget, counts });
      return [
        violationOf(
          invariant,
          smallest,
          deviations.find((one) => one.name === name),
        ),
      ];
    });
    return (await Promise.all(perInvariant)).flat();
  }

  #shrinksFor(violations: number): number {
    return Math.min(MOST_SHRINKS_EACH, (this.options.shrinks ?? SHRINKS) / violations);
  }

  #deviations(): DeviationResult[] {
    const listed: Pick<Deviation, 'name' | 'explanation'>[] = [
      ...deviationsOf(this.build),
      ...(this.options.baseline ?? []),
    ];
    return listed
      .filter(({ name }) => this.#examples.has(name))
      .map(({ name, explanation }) => ({
        name,
        explanation,
        reproduces: Boolean(this.#examples.get(name)),
      }));
  }
}
