import { expect, test } from 'vitest';
import { examineAll } from '../../properties/causes/examine.js';
import { Search } from '../../properties/causes/search.js';
import { TOO_CROWDED } from '../../src/engine/crowding.js';

/** The names of the figures that the later build is asked about. The earlier one throws a trace's name. */
async function askedOfLater(migrated: boolean) {
  const asked = new Set();
  const search = new Search(async ({ data }) => (asked.add(data[0]!.name), []), 0);
  const earlier: any = { paint: async ({ data }) => [{ error: data[0].name }] };
  const drafts: any[] = ['broken', TOO_CROWDED, 'broken', TOO_CROWDED].map((name) => ({
    recipe: { data: [{ type: 'bar', name }] },
    reached: [],
  }));
  const { figures } = await examineAll(search, drafts, earlier, { migrated });
  expect(figures).toBe(4);
  return [...asked];
}

test('a throw of the earlier build is compared, but not a crowded plot', async () => {
  expect(await askedOfLater(false)).toEqual(['broken', undefined]);
});

test('after a migration only what the earlier build draws is compared', async () => {
  expect(await askedOfLater(true)).toEqual([undefined]);
});
