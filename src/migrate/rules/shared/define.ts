import { clone } from '../../../figure/clone.js';
import type { Figure } from '../../../figure/types.js';
import { atLeast, LATEST, type Version } from '../../../figure/version.js';
import type { Rule, RuleContext } from '../../types.js';

interface Definition extends Omit<Rule, 'matches'> {
  /** The releases that changed. The rule runs for a migration that crosses one of them. */
  since: string | string[];
  /** The rule is about something that release stopped reading, and not about a new default. */
  retires?: boolean;
  /** Whether the rule also runs for a migration that does not cross `since`. */
  alsoRuns?: (context: RuleContext) => boolean;
  /** A closer look, for a sign that many figures show, taken only if the rule would run. */
  needs?: (figure: Figure, context: RuleContext) => boolean;
}

export function defineRule({ since, retires, alsoRuns, needs, apply, ...rule }: Definition): Rule {
  const releases = [since].flat();
  const first = releases[0]!;
  const runs = (context: RuleContext): boolean =>
    releases.some((release) => crosses(context, release)) || Boolean(alsoRuns?.(context));
  return {
    ...rule,
    matches(figure, context) {
      if (!runs(context) && !(retires && atLeast(context.from, first))) return false;
      return needs?.(figure, context) ?? true;
    },
    apply(figure, context) {
      if (runs(context)) apply(figure, context);
      else warnOfIgnored(apply, figure, context, first);
    },
  };
}

/** Whether this release lies after the source and no later than the target. */
export function crosses({ from, to }: RuleContext, release: string): boolean {
  return atLeast(to, release) && !atLeast(from, release);
}

/** What the source release ignored already must not start to show, but its author will want to know. */
function warnOfIgnored(
  apply: Rule['apply'],
  figure: Figure,
  context: RuleContext,
  since: string,
): void {
  const from: Version = LATEST[`${Number(since) - 1}` as keyof typeof LATEST];
  const places = new Set<string>();
  apply(clone(figure), {
    ...context,
    from,
    edited: (path) => void places.add(path),
    differs: () => {},
    warn: () => {},
  });
  const message = `plotly.js ${context.from} already does not read this as ${from[0]} did, so it is left; migrate from ${from[0]} to restore it`;
  for (const path of places) context.warn(path, message);
}
