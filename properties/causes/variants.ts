// Narrowing ends at other figures for one cause, when several things can bring it into view.
import { settingsIn } from '../schema/recipe.js';
import type { KnownCause } from './known.js';
import { gistOf, isOtherData } from './signature.js';

/** Like other data, these mostly matter by how far they stretch an axis. */
const STRETCHING = /^(annotations|shapes|images)\[/;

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
  const [own, shared] = [coreOf(cause), coreOf(plainer)];
  return (
    shared.length > 0 &&
    shared.every((gist) => own.includes(gist)) &&
    placeOf(cause) === placeOf(plainer)
  );
}

function coreOf({ recipe }: KnownCause): string[] {
  return settingsIn(recipe)
    .filter((setting) => !isOtherData(recipe, setting) && !STRETCHING.test(setting.path))
    .map(gistOf);
}

/** Whatever the trace and the axis. */
function placeOf({ differences: [first] }: KnownCause): string {
  return `${first!.kind} ${first!.path.replace(/\[\d+\]|(?<=^axes\.)[xy]\d*/g, '')}`;
}
