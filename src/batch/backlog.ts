/** Something to write or report, once all before it are. */
export interface Pending {
  finish(): Promise<void>;
  /** What it has to wait for, which never rejects, and the size of that piece. */
  work?: Promise<unknown>;
  bytes?: number;
}

/** A slow piece holds up the results of all later ones, which must not fill the memory. */
const MOST_BYTES = 16 * 2 ** 20;

/** Keeps steps in order, and says when the first should be finished before more are started. */
export class Backlog {
  readonly #entries: { step: Pending; isReady: boolean }[] = [];
  #pieces = 0;
  #bytes = 0;

  constructor(
    private readonly jobs: number,
    private readonly capacity: number,
  ) {}

  get isEmpty(): boolean {
    return this.#entries.length === 0;
  }

  get isDue(): boolean {
    // However large the pieces are, each job gets one.
    const isFull = this.#pieces >= (this.#bytes > MOST_BYTES ? this.jobs : this.capacity);
    return isFull || (this.#entries[0]?.isReady ?? false);
  }

  add(step: Pending): void {
    const entry = { step, isReady: !step.work };
    void step.work?.then(() => (entry.isReady = true));
    this.#entries.push(entry);
    this.#count(step, 1);
  }

  finishFirst(): Promise<void> {
    const { step } = this.#entries.shift()!;
    this.#count(step, -1);
    return step.finish();
  }

  #count({ work, bytes = 0 }: Pending, sign: number): void {
    if (work) this.#pieces += sign;
    this.#bytes += sign * bytes;
  }
}
