import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { migrate } from '../../src/migrate/migrate.js';

const FIGURES = '../shared/figures';
export const HAS_FIGURES = existsSync(FIGURES);
export const FLAGGED_PATH = 'test/corpus/flagged-figures.json';

/** Each folder of plotly.js's own test figures, with a release to migrate it from. */
export const SETS = [
  ['v1.39', '1.41'],
  ['v2.35', '2'],
  ['v2.35-more', '2'],
  ['v2.35-more', '1.58'],
];

export function namesIn(folder) {
  return HAS_FIGURES ? readdirSync(`${FIGURES}/${folder}`).sort() : [];
}

export function readFigure(folder, name) {
  return JSON.parse(readFileSync(`${FIGURES}/${folder}/${name}`, 'utf8'));
}

/** The names of the figures that are `changed`, and of those that are `failed`. */
export function flaggedIn(folder, from) {
  const flagged = { changed: [], failed: [] };
  for (const name of namesIn(folder))
    flagged[migrate(readFigure(folder, name), { from }).status]?.push(name);
  return flagged;
}
