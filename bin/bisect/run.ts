import { bisect } from '../../properties/bisect/bisect.js';
import { Contender } from '../../properties/causes/contender.js';
import { BISECTION_FORMATS } from '../../properties/output/bisection.js';
import { readFigures, type Found } from '../../src/batch/read-figures.js';
import { ReleaseStore } from '../../src/engine/fetch/store.js';
import { exactBundle, exactVersion } from '../../src/engine/releases.js';
import type { Figure } from '../../src/figure/types.js';
import { describeLocation } from '../../src/report/text.js';
import { wholeNumber } from '../whole-number.js';
import type { BisectFlags } from './flags.js';

export async function runBisect(flags: BisectFlags): Promise<void> {
  const figure = await chosenFigure(flags);
  const store = new ReleaseStore();
  const bisection = await bisect(figure, {
    from: await exactVersion(flags.from, store),
    to: flags.to === undefined ? undefined : await exactVersion(flags.to, store),
    by: flags.by,
    published: await store.published(),
    open: async (version) =>
      new Contender(version, await exactBundle(version, store), flags.browser),
    onTried: (version, verdict) => process.stderr.write(`${version}: ${verdict}\n`),
  });
  process.stdout.write(BISECTION_FORMATS[flags.format](bisection));
}

async function chosenFigure({ file, figure: number }: BisectFlags): Promise<Figure> {
  const found: Found[] = [];
  for await (const one of readFigures([file])) found.push(one);
  const figures = found.filter((one) => one.figure !== undefined);
  if (figures.length === 0) {
    throw new Error(
      found[0]
        ? `${describeLocation(found[0])}: ${found[0].problem}`
        : `No figure was found in ${file}`,
    );
  }
  if (figures.length > 1 && number === undefined) {
    throw new Error(
      `${file} has ${figures.length} figures; choose one with --figure 1 to ${figures.length}`,
    );
  }
  return figures[(wholeNumber('figure', number, 1, figures.length) ?? 1) - 1]!.figure;
}
