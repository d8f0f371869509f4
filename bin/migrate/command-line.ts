import { shellWord } from '../shell-word.js';
import type { MigrateFlags } from './flags.js';

/** The flags that say how figures are migrated and judged, and so belong in the next command too. */
const CARRIED = [
  ...['config', 'from', 'to', 'bins', 'only', 'skip', 'plugin', 'dataset', 'runtime'],
  ...['update-script', 'verify', 'browser', 'exact', 'baseline', 'cache'],
] as (keyof MigrateFlags)[];

/** The command as it was typed, with `added` in place of its flags for output. */
export function migrateCommandLine(names: string[], typed: MigrateFlags, added: string[]): string {
  const carried = CARRIED.filter((flag) => !added.includes(`--${flag}`)).flatMap((flag) =>
    [typed[flag] ?? []].flat().flatMap((value) => {
      if (typeof value === 'string') return [`--${flag}`, value];
      return value ? `--${flag}` : `--no-${flag}`;
    }),
  );
  return ['npx', 'figshift', 'migrate', ...names, ...carried, ...added].map(shellWord).join(' ');
}
