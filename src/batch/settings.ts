import { globTest, pathFrom } from '../io/globs.js';
import type { MigrateOptions } from '../migrate/types.js';
import type { Shard } from './shard.js';

/** What to do with each piece. Plain data, so that it can be sent to a worker. */
export interface Settings {
  options: MigrateOptions;
  /** The source release of the files that match each glob, from `folder`. */
  sources?: { folder: string; byGlob: Record<string, string> };
  /** Paths of modules with transforms to register. */
  plugins: string[];
  verify: boolean;
  /** Verifies in real Chromium. */
  browser: boolean;
  /** Verifies on the very releases named, which may have to be fetched. */
  exact: boolean;
  /** The folder that keeps verdicts between runs. */
  cache?: string;
  /** The files, folders and globs that the user named. */
  named: string[];
  updateScript: boolean;
  diff: boolean;
  keepFigures: boolean;
  /** Keeps what the browser showed, for the review page. */
  screenshots: boolean;
  /** `edited`: the new bytes of what changed. `own`: all that the shard has, changed or not. */
  output: 'none' | 'edited' | 'own';
  shard?: Shard;
}

/** The options of a migration, by the file that holds the figure. The most specific glob counts. */
export function optionsByFile({ options, sources }: Settings): (file: string) => MigrateOptions {
  if (!sources) return () => options;
  const fixedLength = (glob: string): number => glob.replace(/[*?]|\{.*?\}|\[.*?\]/g, '').length;
  const choices = Object.entries(sources.byGlob)
    .sort(([a], [b]) => fixedLength(b) - fixedLength(a))
    .map(([glob, from]) => ({ matches: globTest(glob), options: { ...options, from } }));
  // JSON Lines asks for each line.
  let last: { file: string; options: MigrateOptions } | undefined;
  return (file) => {
    if (last?.file !== file) {
      const path = pathFrom(sources.folder, file);
      last = { file, options: choices.find(({ matches }) => matches(path))?.options ?? options };
    }
    return last.options;
  };
}
