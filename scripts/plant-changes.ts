// Plants one-line changes in 4.3.1, all in one bundle, and checks that a default run of `compare`
// finds each. The argument, if any, is the seed.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compareBuilds } from '../properties/causes/comparison.js';
import { Contender, LIMITS_FOR_NEW, LIMITS_FOR_OLD } from '../properties/causes/contender.js';
import type { FoundCause } from '../properties/causes/result.js';
import { bundleOf } from '../src/engine/releases.js';
import { PLANTED_CHANGES } from './mutations/drawing-changes.js';
import { plant } from './mutations/list.js';
import { readableSource } from './mutations/source.js';

const textOf = ({ title, differences }: FoundCause): string =>
  `${title} ${JSON.stringify(differences)}`;

const scratch = mkdtempSync(join(tmpdir(), 'figshift-changes-'));
const bundle = join(scratch, 'plotly.js');
const pair = [
  new Contender('4.3.1', bundleOf('4.3.1'), false, LIMITS_FOR_OLD),
  new Contender('planted', bundle, false, LIMITS_FOR_NEW),
] as const;
try {
  writeFileSync(bundle, PLANTED_CHANGES.reduce(plant, await readableSource('4.3.1')));
  const { causes, figures, drawings } = await compareBuilds(pair, {
    seed: Number(process.argv[2] ?? 1),
  });
  const found = PLANTED_CHANGES.filter(({ name, cause }) => {
    const match = causes.find((one) => cause.test(textOf(one)));
    console.log(`${name}: ${match ? `${match.kind}, ${match.title}` : 'MISSED'}`);
    return match;
  });
  for (const one of causes) {
    if (!PLANTED_CHANGES.some(({ cause }) => cause.test(textOf(one))))
      console.log(`also: ${one.kind}, ${one.title}`);
  }
  console.log(
    `\nFound ${found.length} of ${PLANTED_CHANGES.length} in ${figures} figures and ${drawings} drawings.`,
  );
  process.exitCode = found.length < PLANTED_CHANGES.length ? 1 : 0;
} finally {
  await Promise.all(pair.map((side) => side.close()));
  rmSync(scratch, { recursive: true });
}
