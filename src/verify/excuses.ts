import { accountsFor, followsFrom } from '../drawing/coverage.js';
import type { MinorScope, Scope } from '../drawing/scope.js';
import type { Difference, Drawing } from '../drawing/types.js';
import { HIDDEN_ENTRIES } from '../figure/controls.js';
import type { MigrateResult } from '../migrate/types.js';

/** A moment of the tour. */
export interface TourStop {
  /** The controls that have been worked so far, as scopes name them. */
  worked: Set<string>;
  /** What the source release draws. */
  before: Drawing;
}

/** Parts the differences of one moment into those that the result accounts for, and the rest. */
export function sortOut(
  differences: Difference[],
  { reasons, warnings, figure: { data } }: MigrateResult,
  moment: TourStop,
): { declared: Difference[]; undeclared: Difference[] } {
  const isNamedBy = (notes: { scope?: Scope }[], difference: Difference): boolean =>
    notes.some(
      ({ scope }) => scope && hasBegun(scope, moment) && accountsFor(scope, difference, data),
    );
  const isWarnedOf = (difference: Difference): boolean =>
    isNamedBy(
      warnings.filter(({ scope }) => scope && isMinor(scope, difference, moment)),
      difference,
    );
  const content = differences.filter(({ kind }) => kind === 'content');
  const causes = new Set(content.filter((one) => isNamedBy(reasons, one) || isWarnedOf(one)));
  const follows = (effect: Difference): boolean =>
    [...causes].some((cause) => followsFrom(cause, effect, data));
  const excused = new Set(differences.filter((one) => causes.has(one) || follows(one)));
  // A hover label that a warning excuses changes no status, so it is listed as a look.
  const gained = [...causes].filter((one) => one.aspect === 'hover' && !isNamedBy(reasons, one));
  return {
    declared: content.filter((one) => excused.has(one)),
    undeclared: [
      ...differences.filter((one) => !excused.has(one)),
      ...gained.map((one): Difference => ({ ...one, kind: 'look' })),
    ],
  };
}

function hasBegun({ steps }: Scope, { worked }: TourStop): boolean {
  const isWorked = (step: string): boolean =>
    [...worked].some((control) => control === step || control.startsWith(`${step}.`));
  return steps?.some(isWorked) ?? true;
}

function isMinor(
  { only }: MinorScope,
  { expected }: Difference,
  { worked, before }: TourStop,
): boolean {
  const holds: Record<MinorScope['only'], boolean> = {
    'hidden-shown': worked.has(HIDDEN_ENTRIES),
    gained: expected === undefined,
    'was-blank': [expected].flat().every((label) => !/\d/.test(String(label))),
    'while-blank': before.traces.length === 0,
    'as-meant': true,
  };
  return holds[only];
}
