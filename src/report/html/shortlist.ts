/** Keeps the items of lowest rank that fit a budget; among equals, those that came first. */
export class Shortlist<T> {
  readonly #byRank: { item: T; cost: number }[][] = [];
  #spent = 0;

  constructor(
    private readonly budget: number,
    private readonly onDrop: (item: T) => void = () => {},
  ) {}

  add(item: T, rank: number, cost: number): void {
    (this.#byRank[rank] ??= []).push({ item, cost });
    this.#spent += cost;
    while (this.#spent > this.budget) {
      const dropped = this.#byRank.findLast((items) => items?.length > 0)!.pop()!;
      this.#spent -= dropped.cost;
      this.onDrop(dropped.item);
    }
  }

  hasRoomFor(rank: number): boolean {
    return (
      this.#spent < this.budget || this.#byRank.slice(rank + 1).some(({ length }) => length > 0)
    );
  }

  get items(): T[] {
    return this.#byRank.flat().map(({ item }) => item);
  }
}
