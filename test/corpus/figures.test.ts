import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Releases } from '../../src/engine/releases.js';
import { migrate } from '../../src/migrate/migrate.js';
import { verifyMigration } from '../../src/verify/verify.js';
import { newComplaints } from '../migrate/rules/complaints.js';
import { useReleases } from '../support/real.js';

const FIGURES = '../shared/figures';
// The target does most of the work, so two sets of releases keep two cores busy.
const lanes = [useReleases(), new Releases()];

describe.skipIf(!existsSync(FIGURES)).each([
  ['v1.39', '1.41'],
  ['v2.35', '2'],
])('%s', (folder, from) => {
  const names = existsSync(FIGURES) ? readdirSync(`${FIGURES}/${folder}`) : [];

  test.concurrent.each(names)(
    '%s draws the same on 4, or says what it could not keep',
    async (name) => {
      const real = lanes[names.indexOf(name) % lanes.length];
      const figure = JSON.parse(readFileSync(`${FIGURES}/${folder}/${name}`, 'utf8'));
      const result = migrate(figure, { from });
      if (result.status === 'failed') {
        // A fault in a rule also fails a figure, but names no place.
        expect(result.reasons[0].path).not.toBe('');
        expect(result.figure).toBe(figure);
        return;
      }
      for (const options of [{ from }, {}])
        expect(migrate(result.figure, options).changes).toEqual([]);
      const verification = await verifyMigration(figure, result, real);
      expect(verification).toEqual({ outcome: 'verified', declared: expect.any(Array) });
      const isWarnedOf = (complaint) => {
        const unused = /^data\.(.+): unused$/.exec(complaint)?.[1];
        return result.warnings.some(
          ({ message }) => message.includes('Plotly.validate') && message.includes(unused),
        );
      };
      const complaints = await newComplaints(figure, result, real);
      expect(complaints.filter((complaint) => !isWarnedOf(complaint))).toEqual([]);
    },
  );
});
