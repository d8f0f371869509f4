// The entries of the report for code that is not a whole figure: what was edited in it, and what
// has to be done by hand.
import type { Figure } from '../figure/types.js';
import { migrate } from '../migrate/migrate.js';
import type { MigrateOptions, MigrateResult } from '../migrate/types.js';
import type { Edit } from './edits.js';
import { retirementOf } from './retired.js';
import type { LineNote, Position, StoredFigure } from './types.js';

export type Notes = Record<'changes' | 'reasons' | 'warnings' | 'heldBack', LineNote[]>;

export interface CodeOutcome extends Notes, Pick<MigrateResult, 'needsRuntime'> {
  edits: Edit[];
}

export function noOutcome(): CodeOutcome {
  return { changes: [], reasons: [], warnings: [], heldBack: [], edits: [] };
}

/** The step to take for something retired, such as `titlefont`, unless the target still has it. */
export function byHand(
  name: string,
  path: string,
  line: number,
  options: MigrateOptions,
): CodeOutcome {
  const { rule, since, step } = retirementOf(name);
  const { to = 4, only, skip, runtime } = options;
  if (to < since || skip?.includes(rule) || only?.includes(rule) === false) return noOutcome();
  if (rule === 'transforms' && runtime)
    return { ...noOutcome(), needsRuntime: { calendars: false } };
  return { ...noOutcome(), reasons: [{ rule, path, message: step, line, byHand: true }] };
}

/** A result with more notes, and the status that follows from them. */
export function withOutcome(result: MigrateResult, outcome: CodeOutcome): MigrateResult {
  const merged = { ...result, needsRuntime: result.needsRuntime ?? outcome.needsRuntime };
  for (const list of ['changes', 'reasons', 'warnings', 'heldBack'] as const) {
    if (result.status !== 'failed' || list === 'reasons')
      merged[list] = [...result[list], ...outcome[list]];
  }
  if (result.status === 'failed') return merged;
  const edited = merged.changes.length > 0 ? 'migrated' : 'unchanged';
  return { ...merged, status: merged.reasons.length > 0 ? 'changed' : edited };
}

/** A figure that stays as it is for its transforms. Its other edits become steps to take. */
export function refused(
  result: MigrateResult,
  figure: Figure,
  message: string,
  line: number,
): MigrateResult {
  const steps = result.changes
    .filter(({ rule }) => rule !== 'transforms')
    .map((note): LineNote => ({
      line,
      ...note,
      message: `not edited, because the figure has to stay; it has to be ${note.message.replace('moved the text', 'moved')}`,
      byHand: true,
    }));
  const reasons = [{ rule: 'write', path: '', message }, ...steps];
  return { ...result, figure, status: 'failed', changes: [], warnings: [], heldBack: [], reasons };
}

/** An entry that cannot be drawn. `unknown` says why. */
export function partialFigure(
  position: Position,
  unknown: string,
  outcomesOf: (options: MigrateOptions) => CodeOutcome[],
): StoredFigure {
  const edits = new WeakMap<Figure, Edit[]>();
  return {
    ...position,
    figure: { data: [] },
    dialect: 'script',
    unknown,
    migrate(options) {
      const outcomes = outcomesOf(options);
      const result = migrate({ data: [] }, options);
      edits.set(
        result.figure,
        outcomes.flatMap((outcome) => outcome.edits),
      );
      return outcomes.reduce(withOutcome, result);
    },
    edit: (after) => edits.get(after) ?? [],
  };
}

/** The entry for a line that uses retired things. */
export function retiredUse(position: Position, names: string[]): StoredFigure {
  return partialFigure(position, 'it is a line of code, and no figure', (options) =>
    [...new Set(names)].map((name) => byHand(name, name, position.line!, options)),
  );
}
