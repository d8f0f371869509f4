// Draws the figure of each kind in left.json on every source release, and records where it shows.
// With --new, only those that name no release yet.
import { writeFileSync } from 'node:fs';
import { LIMITS_FOR_NEW } from '../properties/causes/contender.js';
import { sourcesShowing } from '../properties/causes/left-sources.js';
import { LEFT_DIFFERENCES } from '../properties/causes/left.js';
import { Releases } from '../src/engine/releases.js';

const releases = new Releases(LIMITS_FOR_NEW);
try {
  const differences = [];
  for (const left of LEFT_DIFFERENCES) {
    const isKept = process.argv.includes('--new') && left.from.length > 0;
    const from = isKept
      ? left.from
      : await sourcesShowing(left, (version) => releases.get(version));
    if (from.length > 0) differences.push({ ...left, from });
    else console.log(`dropped, as its figure does not show it: ${left.note}`);
  }
  writeFileSync('properties/causes/left.json', JSON.stringify({ differences }));
} finally {
  releases.close();
}
