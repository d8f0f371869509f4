import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { pointArrayTable, TABLE } from '../../../scripts/generate-point-arrays.js';
import { useReleases } from '../../support/real.js';

const real = useReleases();

test('the table of per-point arrays is what `npm run generate:arrays` writes', async () => {
  expect(readFileSync(TABLE, 'utf8')).toBe(await pointArrayTable(real));
});
