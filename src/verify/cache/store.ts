import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { AtomicFile } from '../../io/atomic-file.js';
import { causeOf } from '../../io/errors.js';

const ENTRY = /^[\da-f]{64}\.verdict$/;
const SEAL_BYTES = 32;
const UNUSED_MILLISECONDS = 30 * 24 * 3600 * 1000;

/**
 * Values by key, one file each. A file appears whole or not at all, so runs can share the folder, and
 * it is sealed with a hash of its key and content, so a damaged or misplaced one is only a miss.
 */
export class DiskStore<T> {
  #canWrite = true;

  constructor(
    private readonly folder: string,
    private readonly warn: (message: string) => void,
  ) {
    this.#writing(() => {
      const isNew = fs.mkdirSync(folder, { recursive: true }) !== undefined;
      if (isNew) fs.writeFileSync(join(folder, '.gitignore'), '*\n');
    });
  }

  get(key: string): T | undefined {
    try {
      const bytes = fs.readFileSync(this.#pathOf(key));
      const content = bytes.subarray(SEAL_BYTES);
      if (!sealOf(key, content).equals(bytes.subarray(0, SEAL_BYTES))) return undefined;
      const now = new Date();
      this.#writing(() => fs.utimesSync(this.#pathOf(key), now, now));
      return deserialize(content) as T;
    } catch {
      return undefined;
    }
  }

  set(key: string, value: T): void {
    this.#writing(() => {
      const [content, file] = [serialize(value), new AtomicFile(this.#pathOf(key))];
      try {
        file.write(Buffer.concat([sealOf(key, content), content]));
        file.commit(0o666 & ~process.umask());
      } finally {
        file.discard();
      }
    });
  }

  /** Removes the entries that no run has used for a month. */
  prune(): void {
    this.#writing(() => {
      for (const name of fs.readdirSync(this.folder).filter((name) => ENTRY.test(name))) {
        const path = join(this.folder, name);
        const stats = fs.statSync(path, { throwIfNoEntry: false });
        if (stats?.isFile() && Date.now() - stats.mtimeMs > UNUSED_MILLISECONDS) {
          fs.rmSync(path, { force: true });
        }
      }
    });
  }

  #pathOf(key: string): string {
    return join(this.folder, `${key}.verdict`);
  }

  /** A cache that cannot be written costs time and nothing else. */
  #writing(action: () => void): void {
    try {
      if (this.#canWrite) action();
    } catch (error) {
      this.#canWrite = false;
      this.warn(`the cache ${this.folder} is not being written: ${causeOf(error)}`);
    }
  }
}

function sealOf(key: string, content: Uint8Array): Buffer {
  return createHash('sha256').update(key).update(content).digest();
}
