import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { migrate } from '../../src/migrate/migrate.js';

import { newComplaints } from '../migrate/rules/complaints.js';
import { expectVerified } from '../migrate/rules/support.js';
import { useReleases } from '../support/real.js';
import {
  FLAGGED_PATH,
  flaggedIn,
  HAS_FIGURES,
  namesIn,
  readFigure,
  SETS,
} from './public-figures.js';

/** Real releases draw one figure in so many. FIGSHIFT_CORPUS=all has them draw every one. */
const STRIDE = process.env.FIGSHIFT_CORPUS === 'all' ? 1 : 8;
const real = useReleases();
const recorded = JSON.parse(readFileSync(FLAGGED_PATH, 'utf8'));

describe.skipIf(!HAS_FIGURES).each(SETS)('%s from %s', (folder, from) => {
  const names = namesIn(folder);

  test('the figures that are changed or failed are those of record-flagged.ts', () => {
    expect(flaggedIn(folder, from)).toEqual(recorded[`${folder} from ${from}`]);
  });

  test('a second run changes nothing, and a refusal names its place', () => {
    for (const name of names) {
      const { status, figure, reasons } = migrate(readFigure(folder, name), { from });
      // A bug in a rule also fails a figure, but names no place.
      if (status === 'failed') expect(reasons[0].path, name).not.toBe('');
      for (const options of [{ from }, {}])
        expect(migrate(figure, options).changes, name).toEqual([]);
    }
  });

  test.for(names.filter((_, at) => at % STRIDE === 0))(
    '%s draws the same on 4, or says what it could not keep',
    async (name, { skip }) => {
      const figure = readFigure(folder, name);
      const result = migrate(figure, { from });
      skip(result.status === 'failed', 'it is left as it was');
      if (from === '1.58')
        skip((await real.get(from).validate(figure)).length > 0, 'it is too new');
      await expectVerified(figure, result);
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
