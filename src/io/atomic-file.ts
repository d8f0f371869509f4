import * as fs from 'node:fs';
import { dirname, join } from 'node:path';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const unfinished = new Set<string>();
let isWatching = false;

function removeUnfinished(): void {
  for (const path of unfinished) fs.rmSync(path, { force: true });
}

function cleanUpOnExit(): void {
  if (isWatching) return;
  isWatching = true;
  process.once('exit', removeUnfinished);
  for (const signal of SIGNALS) {
    process.once(signal, () => {
      removeUnfinished();
      process.kill(process.pid, signal);
    });
  }
}

/** A file that appears whole or not at all: it is written beside its place, then renamed. */
export class AtomicFile {
  readonly #temporary: string;
  #descriptor: number | undefined;

  constructor(private readonly path: string) {
    cleanUpOnExit();
    const name = `.figshift-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
    this.#temporary = join(dirname(path), name);
    this.#descriptor = fs.openSync(this.#temporary, 'wx', 0o600);
    unfinished.add(this.#temporary);
  }

  write(bytes: Uint8Array): void {
    fs.writeFileSync(this.#descriptor!, bytes);
  }

  /** Gives it the owner and group of another file, as far as this user may. */
  copyOwner({ uid, gid }: fs.BigIntStats): void {
    for (const owner of [Number(uid), -1]) {
      try {
        return fs.fchownSync(this.#descriptor!, owner, Number(gid));
      } catch {
        // Only root may give a file away, and only a member may choose its group.
      }
    }
  }

  /** Does all that is likely to fail, so that of several files either all or none are renamed. */
  prepare(mode: number): void {
    if (this.#descriptor === undefined) return;
    fs.fchmodSync(this.#descriptor, mode & 0o7777);
    fs.fsyncSync(this.#descriptor);
    this.#close();
  }

  /** `check` runs last before the rename, and stops it by throwing. */
  commit(mode: number, check?: () => void): void {
    this.prepare(mode);
    check?.();
    fs.renameSync(this.#temporary, this.path);
    unfinished.delete(this.#temporary);
  }

  discard(): void {
    this.#close();
    if (unfinished.delete(this.#temporary)) fs.rmSync(this.#temporary, { force: true });
  }

  #close(): void {
    const descriptor = this.#descriptor;
    this.#descriptor = undefined;
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}
