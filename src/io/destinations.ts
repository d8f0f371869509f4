import * as fs from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { AtomicFile } from './atomic-file.js';
import { identityOf, type Input } from './inputs.js';

/** Where the result for one input goes. Its methods throw if it cannot be written. */
export interface Destination {
  /** The next piece: as it was read, and its new bytes if they differ. */
  add(read: Uint8Array, output: Uint8Array | undefined): void | Promise<void>;
  /** All of `commit` that is likely to fail. Files that belong together are all prepared first. */
  prepare(): void;
  commit(): void;
  discard(): void;
}

export type OpenDestination = (input: Input, stats: fs.BigIntStats) => Destination;

const COPY_CHUNK = 2 ** 20;

/** Replaces the file itself. Nothing is created until a piece differs. */
export const inPlace: OpenDestination = ({ path }, stats) => {
  let file: AtomicFile | undefined;
  let unchanged = 0;
  return {
    add(read, output) {
      if (output && !file) {
        if (!stats.isFile()) throw new Error('it is not a regular file');
        fs.accessSync(path, fs.constants.W_OK);
        // The real path, so that a symbolic link stays one.
        file = new AtomicFile(fs.realpathSync(path));
        file.copyOwner(stats);
        copyStart(path, unchanged, file);
      }
      if (file) file.write(output ?? read);
      else unchanged += read.length;
    },
    prepare() {
      file?.prepare(Number(stats.mode));
      if (file) checkUntouched(path, stats);
    },
    commit: () => file?.commit(Number(stats.mode), () => checkUntouched(path, stats)),
    discard: () => file?.discard(),
  };
};

function copyStart(path: string, length: number, file: AtomicFile): void {
  if (length === 0) return;
  const [descriptor, chunk] = [fs.openSync(path, 'r'), Buffer.allocUnsafe(COPY_CHUNK)];
  try {
    for (let at = 0; at < length; at += COPY_CHUNK) {
      const read = fs.readSync(descriptor, chunk, 0, Math.min(COPY_CHUNK, length - at), at);
      file.write(chunk.subarray(0, read));
    }
  } finally {
    fs.closeSync(descriptor);
  }
}

function checkUntouched(path: string, before: fs.BigIntStats): void {
  const now = fs.statSync(path, { bigint: true });
  const fields = ['ino', 'size', 'mtimeNs', 'ctimeNs'] as const;
  if (fields.some((field) => now[field] !== before[field])) {
    throw new Error('it changed while figshift worked on it; run again');
  }
}

/** Copies every input under `folder`. Throws now if one would overwrite an input or another. */
export function copiesUnder(folder: string, inputs: readonly Input[]): OpenDestination {
  const sources = new Set(inputs.map(({ identity }) => identity));
  const claimed = new Map<string, string>();
  for (const { path, relative } of inputs) {
    const target = join(folder, relative);
    if (relative.split(sep).includes('..'))
      throw new Error(`${path} has no place under ${folder}; name a folder above it instead`);
    const identity = identityOf(target);
    if (sources.has(identity)) {
      throw new Error(`--out would overwrite the input ${target}; use --write to edit in place`);
    }
    const key = process.platform === 'linux' ? identity : identity.toLowerCase();
    if (claimed.has(key)) {
      throw new Error(
        `${claimed.get(key)} and ${path} would both be written to ${target}; name a folder above both instead`,
      );
    }
    claimed.set(key, path);
  }
  return ({ relative }, stats) => {
    const target = join(folder, relative);
    const mode = (Number(stats.mode) & 0o777) | fs.constants.S_IWUSR;
    let file: AtomicFile | undefined;
    return {
      add(read, output) {
        if (!file) fs.mkdirSync(dirname(target), { recursive: true });
        (file ??= new AtomicFile(identityOf(target))).write(output ?? read);
      },
      prepare() {
        file?.prepare(mode);
        if (fs.statSync(target, { throwIfNoEntry: false })?.isDirectory())
          throw new Error('it is a folder');
      },
      commit: () => file?.commit(mode),
      discard: () => file?.discard(),
    };
  };
}

export function toStream(write: (bytes: Uint8Array) => Promise<void>): OpenDestination {
  return () => ({
    add: (read, output) => write(output ?? read),
    prepare() {},
    commit() {},
    discard() {},
  });
}
