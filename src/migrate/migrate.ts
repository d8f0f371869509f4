import { isAttributes, type Figure } from '../figure/types.js';
import { atLeast } from '../figure/version.js';
import { guessSource } from './guess-source.js';
import { resolveOptions } from './options.js';
import { rehearse } from './rehearse.js';
import { RULES } from './rules/all.js';
import {
  Refusal,
  type MigrateOptions,
  type MigrateResult,
  type Note,
  type Rule,
  type RuleContext,
  type Scope,
} from './types.js';
import { Survey } from './walk/survey.js';
import { workingCopyOf } from './working-copy.js';

const survey = new Survey(RULES.flatMap((rule) => rule.sign ?? []));

/**
 * Rewrites a figure so that the target release draws what the source release drew, or says why it
 * cannot. Never mutates its argument. Throws only for options that make no sense.
 */
export function migrate(figure: Figure, options: MigrateOptions = {}): MigrateResult {
  const { from: given, to, keepWorkingOn, leftOut } = resolveOptions(options);
  if (!isAttributes(figure) || !Array.isArray(figure.data)) {
    throw new TypeError('A figure is an object with a list of traces under "data"');
  }
  const source = given ? { from: given } : guessSource(figure);
  const result: MigrateResult = {
    status: 'unchanged',
    figure,
    ...source,
    to,
    changes: [],
    reasons: [],
    warnings: [],
    heldBack: [],
  };

  let rule: Rule;
  const context: RuleContext = {
    from: source.from,
    to,
    fromAssumed: !given,
    keepWorkingOn,
    options,
    original: figure,
    edited: (path, message) => void result.changes.push({ rule: rule.name, path, message }),
    differs: (reason) => void result.reasons.push({ rule: rule.name, ...reason }),
    warn: (path, message, scope) =>
      void result.warnings.push({ rule: rule.name, path, message, ...(scope && { scope }) }),
    needsRuntime: (needs) => void (result.needsRuntime = needs),
    renumbered: (origins) => renumber([...result.reasons, ...result.warnings], origins),
  };

  let copy = figure;
  let signs = survey.of(figure);
  for (rule of RULES) {
    if (rule.sign && !signs.includes(rule.sign)) continue;
    if (leftOut.includes(rule)) {
      const [needed] = neededBy(rule, copy, { ...context, warn: () => {} });
      if (needed)
        context.warn(needed.path, `this rule was left out, and plotly.js ${to} needs it here`);
      continue;
    }
    try {
      if (!rule.matches(copy, context)) continue;
      if (keepWorkingOn && rule.readableSince && !atLeast(keepWorkingOn, rule.readableSince)) {
        result.heldBack = result.heldBack.concat(neededBy(rule, copy, context));
      } else {
        if (copy === figure) copy = workingCopyOf(figure);
        const edits = result.changes.length;
        rule.apply(copy, context);
        if (result.changes.length > edits) signs = survey.of(copy);
      }
    } catch (error) {
      const reasons = [
        { rule: rule.name, path: placeOf(error), message: (error as Error).message },
      ];
      delete result.needsRuntime;
      return { ...result, status: 'failed', changes: [], heldBack: [], reasons };
    }
  }

  if (result.changes.length > 0) Object.assign(result, { status: 'migrated', figure: copy });
  if (result.reasons.length > 0) result.status = 'changed';
  return result;
}

function renumber(notes: { scope?: Scope }[], origins: readonly number[]): void {
  for (const note of notes) {
    const earlier = note.scope?.traces;
    if (!earlier) continue;
    const traces = origins.flatMap((origin, index) => (earlier.includes(origin) ? [index] : []));
    note.scope = { ...note.scope!, traces };
  }
}

/** What a rule that is not applied would have edited, reported or refused. Its warnings are passed on. */
function neededBy(rule: Rule, figure: Figure, context: RuleContext): Note[] {
  try {
    return rehearse(rule, figure, context).flatMap((found) => {
      const { path, message } = found;
      if (found.kind !== 'warning') return { rule: rule.name, path, message };
      context.warn(path, message, found.scope);
      return [];
    });
  } catch (error) {
    return [{ rule: rule.name, path: placeOf(error), message: (error as Error).message }];
  }
}

function placeOf(error: unknown): string {
  return error instanceof Refusal ? error.path : '';
}
