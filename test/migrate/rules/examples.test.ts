import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { migrate } from '../../../src/migrate/migrate.js';
import { RULES } from '../../../src/migrate/rules/all.js';

import { useReleases } from '../../support/real.js';
import { newComplaints } from './complaints.js';
import { ATTRIBUTE_RULES, expectNeeded, expectVerified } from './support.js';

const real = useReleases();
const unmigrated = (figure, result) => ({ ...result, figure, changes: [], reasons: [] });

/** These rules change nothing that is drawn. */
const QUIET_VALIDATE = ['chart-studio', 'unused-attributes'];
/** Verification in jsdom cannot tell these from a look, or from nothing. Their own tests do. */
const UNSEEN = [
  'country-names',
  'template-types',
  'parcoords-colors',
  'sankey-positions',
  'hover-neighbours',
];

describe.each(RULES.map((rule) => [rule.name, rule]))('the example of %s', (name, { example }) => {
  const { figure, from } = example;
  const result = migrate(figure, { from });

  test('is acted on by that rule', () => {
    const notes = [...result.changes, ...result.reasons, ...result.warnings];
    expect(notes.map((note) => note.rule)).toContain(name);
  });

  if (QUIET_VALIDATE.includes(name)) {
    test('draws complaints from Plotly.validate until it is migrated', async () => {
      expect(await newComplaints(figure, unmigrated(figure, result), real)).not.toEqual([]);
      expect(await newComplaints(figure, result, real)).toEqual([]);
    });
  } else if (!UNSEEN.includes(name) && ATTRIBUTE_RULES.some((rule) => rule.name === name)) {
    test('draws differently without that rule', async () => {
      await expectNeeded(name, figure, { from });
    });
  }

  if (result.status !== 'failed') {
    test('draws the same, or as declared, once migrated', async () => {
      await expectVerified(figure, result);
    });
  }
});

test('the example figure migrates and draws the same', async () => {
  const figure = JSON.parse(readFileSync('examples/figures/retired-attributes.json', 'utf8'));
  const result = migrate(figure);
  expect(result.status).toBe('migrated');
  await expectVerified(figure, result);
});
