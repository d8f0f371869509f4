import { atLeast, LATEST, parseVersion, type Version } from '../figure/version.js';
import { RULES } from './rules/all.js';
import type { MigrateOptions, Rule } from './types.js';

interface ResolvedOptions {
  from: Version | undefined;
  to: Version;
  keepWorkingOn: Version | undefined;
  /** The rules that `only` and `skip` leave out. */
  leftOut: readonly Rule[];
}

/** Checks the options and fills in the defaults. Throws with the option's name and what it takes. */
export function resolveOptions(options: MigrateOptions): ResolvedOptions {
  const { to: major = 4, bins = 'keep', only, skip } = options;
  if (![2, 3, 4].includes(Number(major))) throw new Error(`"to" is 2, 3 or 4, not ${major}`);
  if (bins !== 'keep' && bins !== 'auto') throw new Error(`"bins" is keep or auto, not ${bins}`);
  const to = LATEST[major];
  const from = optionalVersion(options.from);
  if (from && atLeast(from, `${Number(major) + 1}`)) {
    throw new Error(`figshift only upgrades: plotly.js ${from} is later than ${major}`);
  }
  const leftOut = only || skip ? rulesLeftOut(only, skip) : [];
  return { from, to, keepWorkingOn: optionalVersion(options.keepWorkingOn), leftOut };
}

function optionalVersion(text: string | undefined): Version | undefined {
  return text === undefined ? undefined : parseVersion(text);
}

function rulesLeftOut(only: readonly string[] | undefined, skip: readonly string[] = []): Rule[] {
  const names = RULES.map((rule) => rule.name);
  const unknown = [...(only ?? []), ...skip].find((name) => !names.includes(name));
  if (unknown !== undefined) {
    throw new Error(`There is no rule named "${unknown}". The rules are: ${names.join(', ')}`);
  }
  return RULES.filter(({ name }) => only?.includes(name) === false || skip.includes(name));
}
