// From which releases a listed kind shows, by its own figure.
import type { Complaint } from '../../src/engine/messages.js';
import type { Painter } from '../../src/engine/painter.js';
import type { RealPlotly } from '../../src/engine/real-plotly.js';
import { LATEST, type Version } from '../../src/figure/version.js';
import type { StepDifference } from '../../src/verify/verification.js';
import { figureFrom, type Recipe } from '../schema/recipe.js';
import { isOfKind, type LeftDifference } from './left.js';
import { missedIn } from './pair.js';

type ReleaseOf = (version: Version) => Painter & Pick<RealPlotly, 'validate'>;

const SOURCES = [LATEST['1.41'], LATEST['1'], LATEST['2'], LATEST['3']];

export async function sourcesShowing(
  left: LeftDifference,
  releaseOf: ReleaseOf,
): Promise<Version[]> {
  const showing: Version[] = [];
  for (const from of SOURCES) if (await showsFrom(from, left, releaseOf)) showing.push(from);
  return showing;
}

export async function showsFrom(
  from: Version,
  left: LeftDifference,
  releaseOf: ReleaseOf,
): Promise<boolean> {
  const pair = [releaseOf(from), releaseOf(LATEST['4'])] as const;
  // Plotly.validate throws on some figures that draw.
  const [early, late] = await Promise.all(
    pair.map((release) => release.validate(figureFrom(left.recipe)).catch(() => [])),
  );
  const isRetired = ({ path }: Complaint): boolean => late!.some((one) => one.path === path);
  if (early!.some((one) => isOfLaterRelease(one) && !isRetired(one))) return false;
  const differ = (recipe: Recipe): Promise<StepDifference[]> =>
    missedIn(figureFrom(recipe), pair, { from });
  for (const difference of await differ(left.recipe)) {
    if (await isOfKind(left, difference, left.recipe, differ)) return true;
  }
  return false;
}

/** What a release does not know yet starts to work later, which is another matter. */
function isOfLaterRelease({ code, path }: Complaint): boolean {
  if (code === 'value') return /(type|categoryorder)$/.test(path);
  return code === 'schema' && !path.startsWith('template');
}
