// Figures that real releases judge. Each is migrated from 2 to 4 unless it says otherwise.
import { RULES } from '../../../src/migrate/rules/all.js';
import { DEFAULTS } from './cases/defaults.js';
import { MAPS } from './cases/maps.js';
import { RETIRED } from './cases/retired.js';
import { TITLES } from './cases/titles.js';

/** The rules that are not about bins or transforms, which have tests of their own. */
export const ATTRIBUTE_RULES = RULES.filter(
  ({ name }) =>
    !['far-index', 'shared-columns', 'transforms', 'histogram-types', 'autobin'].includes(name),
);

export const CASES = [...TITLES, ...RETIRED, ...MAPS, ...DEFAULTS];
