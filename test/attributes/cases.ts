// Figures that real releases judge. Each is migrated from 2 to 4 unless it says otherwise.
import { DEFAULTS } from './cases/defaults.js';
import { MAPS } from './cases/maps.js';
import { RETIRED } from './cases/retired.js';
import { TITLES } from './cases/titles.js';

export const CASES = [...TITLES, ...RETIRED, ...MAPS, ...DEFAULTS];
