import type { Figure } from '../figure/types.js';
import type { MinorScope, Note, Rule, RuleContext, Scope } from './types.js';
import { workingCopyOf } from './working-copy.js';

/** What a rule would do or say about one place. */
export type RehearsedNote = Note &
  ({ kind: 'edit' } | { kind: 'reason'; scope: Scope } | { kind: 'warning'; scope?: MinorScope });

/** Tries a rule on a scratch copy. Throws what the rule throws. */
export function rehearse(rule: Rule, figure: Figure, context: RuleContext): RehearsedNote[] {
  const findings: RehearsedNote[] = [];
  const { name } = rule;
  const listing: RuleContext = {
    ...context,
    edited: (path, message) => void findings.push({ kind: 'edit', rule: name, path, message }),
    differs: ({ path, message, scope }) =>
      void findings.push({ kind: 'reason', rule: name, path, message, scope }),
    warn: (path, message, scope) =>
      void findings.push({ kind: 'warning', rule: name, path, message, scope }),
    needsRuntime: () => {},
    renumbered: () => {},
  };
  if (rule.matches(figure, listing)) rule.apply(workingCopyOf(figure), listing);
  return findings;
}
