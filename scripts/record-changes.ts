// Bisects the entries of the catalogue that have no release yet, or with --all every one. It fetches
// the releases that it needs, so it is not part of CI.
import { writeFileSync } from 'node:fs';
import { bisect } from '../properties/bisect/bisect.js';
import { CATALOGUE } from '../properties/catalogue/entries.js';
import { Contender } from '../properties/causes/contender.js';
import { figureFrom } from '../properties/schema/recipe.js';
import { ReleaseStore } from '../src/engine/fetch/store.js';
import type { Painter } from '../src/engine/painter.js';
import { exactBundle } from '../src/engine/releases.js';
import { LATEST } from '../src/figure/version.js';

/** Loading a release costs more than drawing on it, and bisections start with the same few. */
const KEPT_OPEN = 14;
const store = new ReleaseStore();
const opened = new Map<string, Contender>();

async function open(version: string): Promise<Painter> {
  const build = opened.get(version) ?? new Contender(version, await exactBundle(version, store));
  opened.delete(version);
  opened.set(version, build);
  await [...opened.values()].at(-KEPT_OPEN)?.close();
  return { name: version, paint: (figure, calls) => build.paint(figure, calls), close: () => {} };
}

const published = await store.published();
const shipped = Object.values<string>(LATEST).sort();
for (const entry of CATALOGUE.filter(
  (one) => process.argv.includes('--all') || !one.firstChanged,
)) {
  const { title, by, recipe } = entry;
  const figure = figureFrom(recipe);
  // The catalogue pictures the last release before the change that comes with figshift.
  const line = await bisect(figure, { from: entry.from, by, published: shipped, open });
  if (line.firstChanged === null) {
    console.log(`No change since ${entry.from}: ${title}`);
    process.exitCode = 1;
    continue;
  }
  const [from, to] = [line.lastSame, line.firstChanged];
  const { lastSame, firstChanged, skipped } = await bisect(figure, {
    from,
    to,
    by,
    published,
    open,
  });
  Object.assign(entry, { from, lastSame, firstChanged });
  console.log(
    `${lastSame} to ${firstChanged}: ${title}`,
    ...skipped.map(({ reason }) => `\n  ${reason}`),
  );
  writeFileSync(
    'properties/catalogue/changes.json',
    `${JSON.stringify({ version: 1, changes: CATALOGUE })}\n`,
  );
}
await Promise.all([...opened.values()].map((build) => build.close()));
