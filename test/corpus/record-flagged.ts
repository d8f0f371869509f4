// Run with `npx tsx test/corpus/record-flagged.ts`, and read the diff before you commit it.
import { writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { FLAGGED_PATH, flaggedIn, HAS_FIGURES, SETS } from './public-figures.js';

if (!HAS_FIGURES) throw new Error('../shared/figures is missing, so there is nothing to record');
const sets = SETS.map(([folder, from]) => [`${folder} from ${from}`, flaggedIn(folder, from)]);
const options = { ...(await resolveConfig(FLAGGED_PATH)), filepath: FLAGGED_PATH };
writeFileSync(FLAGGED_PATH, await format(JSON.stringify(Object.fromEntries(sets)), options));
