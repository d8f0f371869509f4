import { afterAll, expect, test } from 'vitest';
import { CATALOGUE } from '../../properties/catalogue/entries.js';
import { LIMITS_FOR_NEW } from '../../properties/causes/contender.js';
import { isOfKind, LEFT_DIFFERENCES, leftFrom } from '../../properties/causes/left.js';
import { showsFrom } from '../../properties/causes/left-sources.js';
import { differencesOf } from '../../properties/causes/pair.js';
import { figureFrom } from '../../properties/schema/recipe.js';
import { Releases } from '../../src/engine/releases.js';

const real = new Releases(LIMITS_FOR_NEW);
afterAll(() => real.close());

test.each(LEFT_DIFFERENCES)('its figure shows it: $note', async (left) => {
  expect(await showsFrom(left.from.at(-1), left, (version) => real.get(version))).toBe(true);
});

// A kind that is too wide would pass a broken rule off as something known.
test.each(CATALOGUE.filter(({ by }) => by !== 'look'))(
  'no listed kind covers: $title',
  async ({ from, recipe }) => {
    const differ = (one) => differencesOf(figureFrom(one), [real.get(from), real.get('4.3.1')]);
    const content = (await differ(recipe)).filter(({ kind }) => kind === 'content');
    const open = [];
    for (const difference of content) {
      const kinds = leftFrom(from).map((left) => isOfKind(left, difference, recipe, differ));
      if (!(await Promise.all(kinds)).includes(true)) open.push(difference);
    }
    expect(open.length > 0).toBe(content.length > 0);
  },
);
