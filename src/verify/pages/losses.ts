import type { Fact } from './in-page.js';
import type { Sight } from './visit.js';

/** The facts of `facts` that `others` lacks, or has fewer times. */
export function lacking(facts: Fact[], others: Fact[]): Fact[] {
  const counts = new Map<string, number>();
  for (const other of others) {
    for (const key of [other.key, other.key + other.name]) {
      counts.set(key, (counts.get(key) ?? 0) + 1);
    }
  }
  const take = (key: string): boolean => {
    const count = counts.get(key) ?? 0;
    counts.set(key, count - 1);
    return count > 0;
  };
  // Those that kept their name are paired first, so that the right one of two alike is named.
  const renamed = facts.filter(({ key, name }) => !(take(key + name) && take(key)));
  return renamed.filter(({ key }) => !take(key));
}

/** What two visits to the same page both showed: not its clock, and not its random numbers. */
export function steadyFacts(first: Fact[], second: Fact[]): Fact[] {
  const unsteady = new Set(lacking(first, second));
  return first.filter((fact) => !unsteady.has(fact));
}

/** An error without the hashes and the URLs that an edit may change in it. */
function gistOf(error: string): string {
  return error.replace(/https?:\/\/[^\s'"]+|'(?:sha\d+-)?[\w+/-]{40,}=*'/g, '');
}

/** A sentence for each thing that `after` no longer shows, and for each error that is new. */
export function lossesOf(expected: Fact[], knownErrors: string[], after: Sight): string[] {
  const lost = lacking(expected, after.facts);
  const plots = lost.filter(({ kind }) => kind === 'plot');
  const rest = lost.filter(
    ({ kind, name }) => kind !== 'plot' && !plots.some((plot) => name.endsWith(` in ${plot.name}`)),
  );
  const known = new Set(knownErrors.map(gistOf));
  const errors = after.errors.filter((error) => !known.has(gistOf(error)));
  return [
    ...plots.map(({ name }) => `${name} is no longer drawn`),
    ...errors.map((error) => `the page has a new error: ${error.split('\n')[0]!.slice(0, 300)}`),
    ...new Set(rest.map(({ name }) => `the page no longer shows ${name}`)),
  ];
}
