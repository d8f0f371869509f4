const MOST_ROUNDS = 300;
const MIXED_ROUNDS = 8;

/** Picks among the alternatives in code, round after round, so that each is taken at least once. */
export class Choices {
  readonly #visits = new Map<unknown, { count: number; of: number }>();
  #picks: number[] = [];
  #seed: number | undefined;

  /** `point` is what identifies this choice from one round to the next. */
  pick<T>(point: unknown, alternatives: T[]): T | undefined {
    if (alternatives.length < 2) return alternatives[0];
    const visits = this.#visits.get(point) ?? { count: 0, of: alternatives.length };
    this.#visits.set(point, visits);
    if (this.#seed !== undefined) this.#seed = (this.#seed * 48271) % 0x7fffffff;
    const index = (this.#seed ?? visits.count++) % alternatives.length;
    this.#picks.push(index);
    return alternatives[index];
  }

  /** The different results of `round`, and whether they take in every alternative. */
  explore<T>(round: () => T): { results: T[]; isComplete: boolean } {
    const results = new Map<string, T>();
    const play = (): void => {
      this.#picks = [];
      const result = round();
      results.set(this.#picks.join(), result);
    };
    const isComplete = (): boolean =>
      [...this.#visits.values()].every(({ count, of }) => count >= of);
    let rounds = 0;
    do play();
    while (!isComplete() && ++rounds < MOST_ROUNDS);
    const wasComplete = isComplete();
    // So far all choices moved in step, which hides what only some of their pairs do.
    this.#seed = 1;
    for (let mixed = 0; this.#visits.size > 1 && mixed < MIXED_ROUNDS; mixed++) play();
    return { results: [...results.values()], isComplete: wasComplete };
  }
}
