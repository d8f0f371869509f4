// The sentences that every format of `figshift compare` shares.
import { counted, printable } from '../../src/report/text.js';
import type { Handling } from '../causes/handling.js';
import type { Comparison, FoundCause, Share } from '../causes/result.js';
import { describeChanges } from './changes.js';
import { snippetOf } from './describe.js';

const MOST_PLACES = 3;

export function headingOf({ old, new: later, migrated }: Comparison): string {
  const [from, to] = [old, later].map(({ name, version }) =>
    `${version}.`.startsWith(`${name}.`) ? version : `${name} (plotly.js ${version})`,
  );
  return printable(`${from} against ${to}${migrated ? ', after migration' : ''}`);
}

export function describeHandling({ outcome, rules }: Handling): string {
  if (outcome === 'missed') return 'No rule of figshift handles it.';
  const names = `${rules.length > 1 ? 'rules' : 'rule'} ${rules.join(', ')}`;
  return `figshift ${outcome === 'kept' ? 'keeps the old drawing' : 'reports it'}, by the ${names}.`;
}

export function snippetFor({ figure }: FoundCause): string[] {
  return snippetOf([{ figure, calls: [] }]);
}

export function remarksOn({ alsoIn, handling, note }: FoundCause): string[] {
  const more = alsoIn.length > MOST_PLACES ? `, and ${alsoIn.length - MOST_PLACES} more` : '';
  return [
    ...(alsoIn.length > 0 ? [`Also in: ${alsoIn.slice(0, MOST_PLACES).join('; ')}${more}.`] : []),
    ...(handling ? [describeHandling(handling)] : []),
    ...(note ? [note] : []),
  ];
}

/** The smallest figure as code that runs, before and after, and what figshift does. */
export function describeCause(cause: FoundCause): string {
  return [snippetFor(cause), [...describeChanges(cause.differences), ...remarksOn(cause)]]
    .map((lines) => lines.map((line) => printable(line)).join('\n'))
    .join('\n\n');
}

export function describeReach({ reach, figures, drawnIn }: Comparison): string {
  const share = ({ tried, of }: Share): string => `${tried} of ${of}`;
  const { traceTypes, attributes, changedAttributes, unpainted } = reach;
  return printable(
    `${counted(figures, 'figure')} in ${drawnIn === 'jsdom' ? 'jsdom' : 'Chromium'} reached ${share(traceTypes)} trace types, ` +
      `${share(attributes)} attributes of what can be painted, and ${share(changedAttributes)} that the schema removed or changed.` +
      (unpainted.length > 0 ? ` Computed but not painted: ${unpainted.join(', ')}.` : ''),
  );
}

export function tallyOf({ causes, listed, errors }: Comparison): string {
  const count = (kind: string): number => causes.filter((cause) => cause.kind === kind).length;
  const found =
    causes.length === 0
      ? `No ${listed.length > 0 ? 'other ' : ''}difference found.`
      : `${counted(count('content'), 'cause')} of a difference in content, and ${count('look')} in look.`;
  const known =
    listed.length > 0
      ? `${counted(listed.length, 'difference')} that figshift is known to leave. `
      : '';
  return `${errors.length > 0 ? 'Incomplete. ' : ''}${known}${found}`;
}
