import {
  closeSync,
  lstatSync,
  openSync,
  readdirSync,
  readSync,
  realpathSync,
  statSync,
  type Dirent,
} from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import { containerByName, isSourceFile } from '../formats/detect.js';
import { causeOf } from './errors.js';
import { ignoredFrom, type Ignored } from './ignored.js';

export const STDIN = '-';

export interface Input {
  /** As the user would write it. */
  path: string;
  /** From the folder that was given: its path under `--out`. */
  relative: string;
  /** Its `identityOf`. */
  identity: string;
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
  if (name === STDIN) return [inputAt(name, name)];
  try {
    if (!statSync(name).isDirectory()) return [inputAt(name, basename(name))];
  } catch (error) {
    if (/[*?[{]/.test(name)) return expandGlob(name, skip);
    const problem = causeOf(error);
    if (lstatSync(name, { throwIfNoEntry: false }))
      return [{ ...inputAt(name, basename(name)), problem }];
    throw new Error(`${name}: ${problem}`, { cause: error });
  }
  return [...walk(name, '', ignoredFrom(name), skip)];
}

function* walk(folder: string, prefix: string, outer: Ignored, skip?: string): Generator<Input> {
  let entries: Dirent[];
  let ignored: Ignored;
  try {
    entries = readdirSync(folder, { withFileTypes: true });
    ignored = outer.inside(
      folder,
      entries.some(({ name }) => name === '.git'),
    );
  } catch (error) {
    return yield { ...inputAt(folder, prefix), problem: causeOf(error) };
  }
  // Worked out once for the folder: for each file, that takes as long as reading a small one.
  const [here, below, real] = [folder, prefix, identityOf(folder)].map(beforeName);
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const { name } = entry;
    const input = { path: here + name, relative: below + name, identity: real + name };
    if (entry.isDirectory()) {
      const isSkipped = NEVER_SEARCHED.includes(name) || resolve(input.path) === skip;
      if (isSkipped || ignored.has(input.path, true)) continue;
      yield* walk(input.path, input.relative, ignored, skip);
    } else if (isWanted(name) && !ignored.has(input.path, false)) {
      if (entry.isFile() && isSourceFile(name) && isBinary(input.path)) continue;
      if (entry.isFile()) yield input;
      else if (entry.isSymbolicLink() && mayBeFile(input.path))
        yield inputAt(input.path, input.relative);
    }
  }
}

function inputAt(path: string, relative: string): Input {
  return { path, relative, identity: identityOf(path) };
}

/** What `join(folder, name)` puts before the name. */
function beforeName(folder: string): string {
  return join(folder, '_').slice(0, -1);
}

/** macOS leaves binary `._name.json` files beside the real ones in archives. */
function isWanted(name: string): boolean {
  return containerByName(name) !== undefined && !name.startsWith('._');
}

/** The extensions of source code have other uses too: `.ts` is also video. Text has no run of zeros. */
function isBinary(path: string): boolean {
  try {
    const [descriptor, start] = [openSync(path, 'r'), Buffer.allocUnsafe(1024)];
    const length = readSync(descriptor, start);
    closeSync(descriptor);
    return start.subarray(0, length).includes('\0\0\0');
  } catch {
    return false;
  }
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
    .map((match) => inputAt(join(base, match), match))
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
