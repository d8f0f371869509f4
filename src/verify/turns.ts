/** Lends out a fixed set of things, first come, first served. */
export class Turns<T> {
  readonly #waiting: ((item: T) => void)[] = [];

  constructor(private readonly free: T[]) {}

  async use<Result>(task: (item: T) => Promise<Result>): Promise<Result> {
    const item =
      this.free.length > 0
        ? this.free.pop()!
        : await new Promise<T>((resolve) => this.#waiting.push(resolve));
    try {
      return await task(item);
    } finally {
      const next = this.#waiting.shift();
      if (next) next(item);
      else this.free.push(item);
    }
  }
}
