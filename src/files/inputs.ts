import { lstatSync, readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import { containerByName } from '../formats/detect.js';
import { causeOf } from './errors.js';
import { Ignored } from './ignored.js';

export const STDIN = '-';

export interface Input {
  /** As the user would write it. */
  path: string;
  /** From the folder that was given: its path under `--out`. */
  relative: string;
  /** Why it cannot be read, if that is known already. */
  problem?: string;
}

const NEVER_SEARCHED = ['node_modules', '.git', '.ipynb_checkpoints'];

/**
 * The files that the arguments stand for, in a fixed order. Throws for an argument that names
 * nothing. `skip` is a folder to leave out, such as the one that results go to.
 */
export async function listInputs(names: readonly string[], skip?: string): Promise<Input[]> {
  if (names.includes(STDIN) && names.length > 1) {
    throw new Error('"-" reads standard input and cannot be given with other inputs');
  }
  const lists: Input[][] = [];
  for (const name of names) lists.push(await expand(name, skip && resolve(skip)));
  return lists.flat();
}

async function expand(name: string, skip: string | undefined): Promise<Input[]> {
  if (name === STDIN) return [{ path: name, relative: name }];
  try {
    if (!statSync(name).isDirectory()) return [{ path: name, relative: basename(name) }];
  } catch (error) {
    if (/[*?[{]/.test(name)) return expandGlob(name, skip);
    const problem = causeOf(error);
    if (lstatSync(name, { throwIfNoEntry: false }))
      return [{ path: name, relative: basename(name), problem }];
    throw new Error(`${name}: ${problem}`, { cause: error });
  }
  return [...walk(name, '', Ignored.above(name), skip)];
}

function* walk(folder: string, prefix: string, outer: Ignored, skip?: string): Generator<Input> {
  let entries: Dirent[];
  let ignored: Ignored;
  try {
    entries = readdirSync(folder, { withFileTypes: true });
    ignored = outer.inside(folder);
  } catch (error) {
    return yield { path: folder, relative: prefix, problem: causeOf(error) };
  }
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const input = { path: join(folder, entry.name), relative: join(prefix, entry.name) };
    if (entry.isDirectory()) {
      const isSkipped = NEVER_SEARCHED.includes(entry.name) || resolve(input.path) === skip;
      if (isSkipped || ignored.has(input.path, true)) continue;
      yield* walk(input.path, input.relative, ignored, skip);
    } else if (isWanted(entry.name) && !ignored.has(input.path, false)) {
      if (entry.isFile() || (entry.isSymbolicLink() && mayBeFile(input.path))) yield input;
    }
  }
}

/** macOS leaves binary `._name.json` files beside the real ones in archives. */
function isWanted(name: string): boolean {
  return containerByName(name) !== undefined && !name.startsWith('._');
}

/** Links to folders are not followed, since they can form loops. A broken link is reported later. */
function mayBeFile(link: string): boolean {
  try {
    return statSync(link).isFile();
  } catch {
    return true;
  }
}

async function expandGlob(pattern: string, skip: string | undefined): Promise<Input[]> {
  const { globSync } = await import('tinyglobby');
  const base = /^(?:[^*?[{]*\/)?/.exec(pattern)![0];
  const ignore = NEVER_SEARCHED.map((name) => `**/${name}/**`);
  const matches = globSync(pattern.slice(base.length), { cwd: base || '.', ignore });
  const inputs = matches
    .sort()
    .map((match) => ({ path: join(base, match), relative: match }))
    .filter(({ path }) => !pattern.endsWith('*') || isWanted(basename(path)))
    .filter(
      ({ path }) =>
        skip === undefined || skip === resolve(base) || relative(skip, path).startsWith('..'),
    );
  if (inputs.length === 0) throw new Error(`${pattern}: no file matches`);
  return inputs;
}

/** The file behind a path, so that two names for one file can be told. */
export function identityOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}

/** The first input for each key. */
export function distinct(inputs: Input[], keyOf: (input: Input) => string): Input[] {
  const seen = new Set<string>();
  return inputs.filter((input) => seen.size < seen.add(keyOf(input)).size);
}
