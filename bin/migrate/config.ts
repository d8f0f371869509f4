import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { readJsonFile } from '../../src/io/json-file.js';
import type { Config } from './config-check.js';
import type { MigrateFlags } from './flags.js';

const CONFIG_NAME = 'figshift.config.json';

/** What a run of `migrate` was asked to do, by its flags and by the repository's settings. */
export interface MigrateCall {
  names: string[];
  flags: MigrateFlags;
  /** The settings file, and what it says that no flag can. Globs start at its folder. */
  config?: { path: string; ignores: string[]; fromByGlob: Record<string, string> };
}

/** Fills in what the flags leave open. Throws for a settings file that is not right. */
export async function withConfig(names: string[], flags: MigrateFlags): Promise<MigrateCall> {
  // yargs gives false for --no-config.
  const path = flags.config ?? nearestConfig();
  if (!path) return { names, flags };
  const config = (await import('./config-check.js')).checkConfig(readJsonFile(path), path);
  const fromHere = (name: string): string => relative('.', resolve(dirname(path), name)) || '.';
  const given = Object.entries(flags).filter(([, value]) => value !== undefined);
  const isByGlob = typeof config.from === 'object' && flags.from === undefined;
  return {
    names: names.length > 0 ? names : (config.inputs ?? []).map(fromHere),
    flags: { ...flagsOf(config, flags, fromHere), ...Object.fromEntries(given) } as MigrateFlags,
    config: {
      path,
      ignores: config.ignores ?? [],
      fromByGlob: isByGlob ? (config.from as Record<string, string>) : {},
    },
  };
}

function flagsOf(
  { from, to, rules, bins, runtime, updateScript, verify, dataset, baseline, cache }: Config,
  flags: MigrateFlags,
  fromHere: (name: string) => string,
): Partial<MigrateFlags> {
  return {
    from: typeof from === 'string' ? from : undefined,
    to: to && (`${to}` as const),
    // `--only titles` is meant to run that rule, whatever the settings skip.
    ...(!flags.only && rules),
    ...{ bins, runtime, verify, 'update-script': updateScript },
    dataset: dataset && fromHere(dataset),
    baseline: baseline && fromHere(baseline),
    cache: cache && fromHere(cache),
  };
}

/** In this folder or one above it, within the repository. */
function nearestConfig(): string | undefined {
  for (let folder = resolve('.'); ; folder = dirname(folder)) {
    const path = join(folder, CONFIG_NAME);
    if (existsSync(path)) return relative('.', path);
    if (existsSync(join(folder, '.git')) || dirname(folder) === folder) return undefined;
  }
}
