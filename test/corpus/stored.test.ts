import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratch } from '../support/cli.js';
import { nbformatErrors } from '../support/nbformat.js';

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
      if (flag === '--verify') expect(summary.verified).toBe(figures.length);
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
