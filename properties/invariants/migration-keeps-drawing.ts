import { modelPlotter } from '../../src/model/plot/plotters.js';
import { shippedBehaviour } from '../../src/model/plot/behaviour.js';
import { compareDrawn } from '../compare.js';
import { migrateFor, MIGRATION_SUITES } from '../migration.js';
import { refuseTooLarge } from '../size.js';
import type { Invariant } from '../types.js';

export const migrationKeepsDrawing: Invariant = {
  name: 'migration-keeps-drawing',
  statement:
    'A figure that migrate reports as migrated or unchanged draws on the build what the old release drew.',
  suites: MIGRATION_SUITES,
  async check({ figure }, build, reference) {
    const result = migrateFor(figure, build);
    if (!result || result.status === 'changed') return undefined;
    const [source, target] = [result.from, result.to].map((release) =>
      modelPlotter(release, shippedBehaviour(release)),
    );
    refuseTooLarge({ figure, calls: [] }, source!);
    const [drawn] = await build.play(result.figure);
    // Where the result counts on a fault of the target, a build that mends it rightly differs.
    const [[shipped], [mended]] = [
      await target!.play(result.figure),
      await reference.play(result.figure),
    ];
    const [due] = await source!.play(figure);
    if (compareDrawn(shipped!.drawing, mended!.drawing).length > 0 || due!.drawing.error)
      return undefined;
    return compareDrawn(due!.drawing, drawn!.drawing, true);
  },
};
