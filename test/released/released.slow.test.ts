// What each release wrote, and a program written against it, must work in every later one.
// The fixtures are never edited. Each was written by the release, or in the version of a format, that names its folder, with the flags below.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { transformSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { readLegacyCases } from '../../properties/legacy-cases.js';
import { scratch } from '../support/cli.js';

function filesOf(release) {
  const project = scratch();
  cpSync(`test/released/fixtures/${release}`, project.folder, { recursive: true });
  const gate = (args) => JSON.parse(project.figshift(`gate ${args} --jobs 1 --format json`).stdout);
  return { ...project, gate };
}

/** A matcher for any value with at least these fields, each of the same type. */
function shapeOf(value) {
  if (Array.isArray(value)) return expect.arrayContaining(value.slice(0, 1).map(shapeOf));
  if (typeof value !== 'object' || value === null) return expect.any(value.constructor);
  const fields = Object.entries(value).map(([key, inner]) => [key, shapeOf(inner)]);
  return expect.objectContaining(Object.fromEntries(fields));
}

describe('from 1334d65', () => {
  test.each([
    [
      'gate-baseline.json',
      '--plotly 1.41 --only data-not-mutated,draws-reference,transforms-draw-reference --runs 2',
    ],
    [
      'figures-baseline.json',
      '--plotly 4 --figures figures/grouped-sales.json --against 2 --only figures-unchanged',
    ],
  ])('%s accepts what it accepted', (file, args) => {
    const { gate, read } = filesOf('1334d65');
    const { violations, deviations } = gate(`${args} --baseline ${file}`);
    expect(violations).toEqual([]);
    const stored = JSON.parse(read(file)).deviations;
    expect(deviations).toEqual(
      expect.arrayContaining(
        stored.map(({ name }) => expect.objectContaining({ name, reproduces: true })),
      ),
    );
  });

  test('a gate report replays, and its fields are all still written', () => {
    const { gate, read } = filesOf('1334d65');
    const stored = JSON.parse(read('gate-report.json'));
    const replayed = gate('--plotly 1.41 --replay gate-report.json');
    expect(replayed.violations[0].case).toEqual(stored.violations[0].case);
    expect(gate('--plotly 1.41 --only size-edit-on-any-trace --runs 3 --seed 5')).toEqual(
      shapeOf(stored),
    );
  });

  test('a legacy case is read whole', () => {
    const { path, read } = filesOf('1334d65');
    expect(readLegacyCases(path('legacy-cases'))).toEqual([
      JSON.parse(read('legacy-cases/M1.json')),
    ]);
  });

  test("a migrate report's fields are all still written", () => {
    const { migrate, read } = filesOf('1334d65');
    const stored = JSON.parse(read('migrate-report.json'));
    expect(migrate('figures --verify')).toEqual(
      expect.objectContaining({
        version: 1,
        summary: shapeOf(stored.summary),
        figures: stored.figures.map(shapeOf),
      }),
    );
  });

  test('a program runs', () => {
    const { path, folder } = filesOf('1334d65');
    mkdirSync(path('node_modules'));
    symlinkSync(resolve('.'), path('node_modules/figshift'));
    const { code } = transformSync(readFileSync(path('program.ts'), 'utf8'), { loader: 'ts' });
    writeFileSync(path('program.mjs'), `${code}\nconsole.log(found.join());`);
    const printed = execFileSync(process.execPath, ['program.mjs'], {
      cwd: folder,
      encoding: 'utf8',
    });
    expect(printed).toBe('migrated,2,true,2.35.3\n');
  });
});

test("version 1 of the settings and of migrate's baseline accept what they accepted", () => {
  const { figshift } = filesOf('migrate-1');
  const { status, stdout } = figshift('migrate --check --format json');
  expect(JSON.parse(stdout).summary).toMatchObject({
    figures: 1,
    changed: 1,
    accepted: 1,
    stale: 0,
  });
  expect(status).toBe(0);
});
