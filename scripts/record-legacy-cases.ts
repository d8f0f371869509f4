// Plays each file in legacy-cases/ on real plotly.js, and writes what happened into it.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { CASES_FOLDER, readLegacyCases, recordingOf } from '../properties/legacy-cases.js';
import { Releases } from '../src/engine/releases.js';
import { LATEST } from '../src/figure/version.js';

const releases = new Releases();
try {
  for (const legacyCase of readLegacyCases()) {
    legacyCase.recorded = {};
    for (const version of [LATEST['1.41'], LATEST['4']]) {
      const snapshots = await releases.get(version).play(legacyCase.figure, legacyCase.calls);
      legacyCase.recorded[version] = snapshots.map(recordingOf);
    }
    const filepath = join(CASES_FOLDER, `${legacyCase.id}.json`);
    const style = { ...(await resolveConfig(filepath)), filepath };
    writeFileSync(filepath, await format(JSON.stringify(legacyCase), style));
    console.log(`recorded ${legacyCase.id}: ${legacyCase.title}`);
  }
} finally {
  releases.close();
}
