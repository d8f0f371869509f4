// The kinds of difference that figshift is known to leave, and how a figure is found to have one.
import { atLeast, standInFor, type Version } from '../../src/figure/version.js';
import type { StepDifference } from '../../src/verify/verification.js';
import { keeping, settingsIn, type Recipe, type RecipeSetting } from '../schema/recipe.js';
import stored from './left.json' with { type: 'json' };
import { signatureOf } from './signature.js';

/** A change of content on the way to plotly.js 4 that no rule keeps or reports. */
export interface LeftDifference {
  /** The releases from which its figure shows it, as `npm run record:left` finds them. */
  from: Version[];
  note: string;
  /** A pattern for each setting without which it goes, spelt as `bar marker.color "red"`. */
  takes: string[];
  /** A pattern for the difference, spelt as `content bar traces.texts: "1" → "2"`. */
  shows: string;
  recipe: Recipe;
}

export const LEFT_DIFFERENCES = stored.differences as LeftDifference[];

/** What changed after a later release lies on the way from an earlier one too. */
export function leftFrom(version: Version): LeftDifference[] {
  return LEFT_DIFFERENCES.filter(({ from }) => atLeast(from.at(-1)!, standInFor(version)));
}

function spellDifference(difference: StepDifference, recipe: Recipe): string {
  const [was, is] = [difference.expected, difference.actual].map(
    (value) => JSON.stringify(value) ?? 'nothing',
  );
  return `${signatureOf(difference, recipe)}: ${was} → ${is}`;
}

function spellSetting({ owner, path, value }: RecipeSetting, { data }: Recipe): string {
  return `${typeof owner === 'number' ? data[owner]!.type : owner} ${path} ${JSON.stringify(value)}`;
}

/** The recipe without the settings that match one of a kind's patterns. */
export function without(recipe: Recipe, pattern: string): Recipe {
  const taken = new RegExp(pattern);
  return keeping(recipe, (setting) => !taken.test(spellSetting(setting, recipe)));
}

/**
 * Whether a difference is of this kind: it is in the kind's place, and it goes with each setting that
 * the kind takes. That a figure merely has those settings would let a new cause pass for a known one.
 */
export async function isOfKind(
  { takes, shows }: LeftDifference,
  difference: StepDifference,
  recipe: Recipe,
  differ: (recipe: Recipe) => Promise<StepDifference[]>,
): Promise<boolean> {
  if (!new RegExp(shows).test(spellDifference(difference, recipe))) return false;
  const signature = signatureOf(difference, recipe);
  const lesser = takes.map((pattern) => without(recipe, pattern));
  if (lesser.some((one) => settingsIn(one).length === settingsIn(recipe).length)) return false;
  for (const one of lesser) {
    if ((await differ(one)).some((left) => signatureOf(left, one) === signature)) return false;
  }
  return true;
}
