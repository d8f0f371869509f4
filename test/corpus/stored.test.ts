import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { PageChecker } from '../../src/verify/pages/checker.js';
import { scratch } from '../support/cli.js';
import { nbformatErrors } from '../support/nbformat.js';
import { migratePages } from '../support/whole-pages.js';

const STORED = resolve('../shared/figures/stored');

describe.skipIf(!existsSync(STORED))('files as people saved them', () => {
  test.each(['--verify', '--update-script'])(
    'migrate with %s, and a second run changes nothing',
    (flag) => {
      const names = readdirSync(STORED);
      const original = (name) => readFileSync(`${STORED}/${name}`);
      const { migrate, read } = scratch(
        Object.fromEntries(names.map((name) => [name, original(name)])),
      );
      const { figures, summary } = migrate(`. --write ${flag}`);

      expect(new Set(figures.map(({ file }) => file)).size).toBe(names.length);
      expect(figures.filter(({ status }) => status === 'failed')).toEqual([]);
      const unverified = figures.flatMap(({ verification }) => verification?.reason ?? []);
      if (flag === '--verify') {
        expect(unverified).toEqual(['part of it is computed at run time']);
        expect(summary.verified).toBe(figures.length - 1);
      }
      expect(migrate(`. --check ${flag === '--verify' ? '--to 4' : flag}`).summary).toMatchObject({
        editedFiles: 0,
        failed: 0,
      });
      for (const name of names.filter((name) => name.endsWith('.ipynb'))) {
        // One of them breaks the schema as it was saved.
        expect(nbformatErrors(read(name))).toEqual(nbformatErrors(original(name).toString()));
      }
    },
  );
});

describe.skipIf(!existsSync(STORED))('pages and notebooks as people saved them', () => {
  const names = existsSync(STORED)
    ? readdirSync(STORED).filter((name) => /\.(?:html|ipynb)$/.test(name))
    : [];
  /** Only its editor draws its figures. */
  const UNDRAWN = 'jupyterlab-chart-editor-plotly-chart-editor.ipynb';
  let checker;
  afterAll(() => checker?.close());

  test.each(names.flatMap((name) => ['', '--update-script'].map((flag) => [name, flag])))(
    '%s still draws in Chromium after --write %s',
    async (name, flag) => {
      const { open } = migratePages({ [name]: readFileSync(`${STORED}/${name}`) }, flag);
      const verdict = await open((checker ??= new PageChecker({ seconds: 250 })), name);
      const drawn = { outcome: 'verified', ...(flag && { release: '4.3.1' }) };
      const blank = { outcome: 'not-verified', reason: 'it drew no plot before the edit' };
      expect(verdict).toMatchObject(name === UNDRAWN ? blank : drawn);
    },
  );
});
