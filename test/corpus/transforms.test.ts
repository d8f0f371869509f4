import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { useReleases } from '../support/real.js';
import { migrateAndVerify } from '../migrate/rules/transforms/support.js';

const SHARED = process.env.FIGSHIFT_SHARED ?? '../shared';
/** Each with the least number of figures that it is known to hold. */
const SOURCES = [
  ['figures/v1.39', '1.41', 5],
  ['figures/v2.35', '2', 7],
  ['cases', '1.41', 10],
  ['cases', '1', 10],
  ['cases', '2', 10],
] as const;

/** The figures that their source release drew wrongly. All others must come out `migrated`. */
const CHANGED = {
  '1.41 t-aggregate-median.json': /as text/,
  '1.41 t-groupby-numeric-style.json': /threw/,
  '1.41 t-groupby-stackgroup.json': /stacked the wrong traces/,
  '1.41 t-sort-nulls.json': /nulls/,
  '1 t-groupby-overlay-single.json': /single value/,
  '2 t-groupby-overlay-single.json': /single value/,
};

const real = useReleases();

describe.skipIf(!existsSync(SHARED))('public figures with transforms', () => {
  for (const [folder, from, least] of existsSync(SHARED) ? SOURCES : []) {
    const files = readdirSync(join(SHARED, folder))
      .filter((name) => name.endsWith('.json'))
      .map((name) => [name, readFileSync(join(SHARED, folder, name), 'utf8')])
      .filter(([, text]) => text.includes('"transforms"'));
    test(`${folder} has figures to migrate from ${from}`, () => {
      expect(files.length).toBeGreaterThanOrEqual(least);
    });
    for (const [name, text] of files) {
      test(`${folder}/${name} from ${from} migrates and verifies`, async () => {
        const { result, verification } = await migrateAndVerify(real, JSON.parse(text), { from });
        const reason = CHANGED[`${from} ${name}`];
        expect(result.reasons.map(({ message }) => message)).toEqual(
          reason ? [expect.stringMatching(reason)] : [],
        );
        expect(verification.outcome).toBe('verified');
        // A reason is true only if there is a difference for it to explain.
        expect(verification.declared.length > 0).toBe(Boolean(reason));
      });
    }
  }
});
