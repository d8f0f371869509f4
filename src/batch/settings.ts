import type { MigrateOptions } from '../migrate/types.js';
import type { Shard } from './shard.js';

/** What to do with each piece. Plain data, so that it can be sent to a worker. */
export interface Settings {
  options: MigrateOptions;
  /** Paths of modules with transforms to register. */
  plugins: string[];
  verify: boolean;
  /** Verifies in real Chromium. */
  browser: boolean;
  /** Verifies on the very releases named, which may have to be fetched. */
  exact: boolean;
  /** The files, folders and globs that the user named. */
  named: string[];
  updateScript: boolean;
  diff: boolean;
  keepFigures: boolean;
  /** `edited`: the new bytes of what changed. `own`: all that the shard has, changed or not. */
  output: 'none' | 'edited' | 'own';
  shard?: Shard;
}

/** The options of a migration, by the file that holds the figure. */
export function optionsByFile({ options }: Settings): (file: string) => MigrateOptions {
  return () => options;
}
