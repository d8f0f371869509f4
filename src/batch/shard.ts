/** Part `index` of `count`, from 1. */
export interface Shard {
  index: number;
  count: number;
}

/** Reads `2/4`. */
export function parseShard(text: string): Shard {
  const [, index = 0, count = 0] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new Error(`--shard takes i/n with i from 1 to n, such as 2/4, not ${JSON.stringify(text)}`);
}

/** Whether the item at a position, from 0, belongs to the shard. Without a shard all do. */
export function inShard(position: number, shard: Shard | undefined): boolean {
  return !shard || position % shard.count === shard.index - 1;
}
