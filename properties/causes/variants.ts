// Narrowing ends at other figures for one cause, when several things can bring it into view.
import { settingsIn } from '../schema/recipe.js';
import type { KnownCause } from './known.js';
import { holdsCoreOf, partOf } from './signature.js';

/** Folds each cause into one that shows in the same place and takes only some of its settings. */
export function withoutVariants(causes: KnownCause[]): KnownCause[] {
  const sizeOf = ({ recipe }: KnownCause): number => settingsIn(recipe).length;
  const kept = new Map<KnownCause, KnownCause>();
  for (const cause of causes.toSorted((a, b) => sizeOf(a) - sizeOf(b))) {
    const plainer = [...kept.values()].find((other) => isVariant(cause, other));
    if (plainer) plainer.others.push(cause.recipe, ...cause.others);
    else kept.set(cause, { ...cause, others: [...cause.others] });
  }
  return causes.flatMap((cause) => kept.get(cause) ?? []);
}

function isVariant(cause: KnownCause, plainer: KnownCause): boolean {
  return (
    holdsCoreOf(cause.recipe, plainer.recipe) &&
    partOf(cause.differences[0]!) === partOf(plainer.differences[0]!)
  );
}
