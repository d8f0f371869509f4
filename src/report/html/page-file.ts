import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { AtomicFile } from '../../io/atomic-file.js';
import { causeOf } from '../../io/errors.js';
import { identityOf, type Input } from '../../io/inputs.js';
import { PAGE_START } from './page.js';

/** The file that a report goes to. It can replace an earlier report, and nothing else. */
export class PageFile {
  readonly #identity: string;
  readonly #file: AtomicFile;

  /** Throws now, before any work is done, if the report could not be written. */
  constructor(readonly path: string) {
    if (path === '' || path === '-' || /[/\\]$/.test(path)) {
      throw new Error('--report takes the name of an HTML file');
    }
    this.#identity = identityOf(path);
    this.#file = this.#explaining(() => {
      this.#checkReplaceable();
      fs.mkdirSync(dirname(this.#identity), { recursive: true });
      return new AtomicFile(this.#identity);
    });
  }

  /** The inputs without an earlier report. Throws if one of them would be copied over this one. */
  spare(inputs: readonly Input[], out: string | undefined): Input[] {
    const others = inputs.filter(({ identity }) => identity !== this.#identity);
    const clash = others.find(
      ({ relative }) => out !== undefined && identityOf(join(out, relative)) === this.#identity,
    );
    if (clash)
      throw new Error(`--out writes ${clash.path} to ${this.path}; give --report another name`);
    return others;
  }

  write(html: string): void {
    this.#explaining(() => {
      this.#file.write(Buffer.from(html));
      this.#file.commit(0o666 & ~process.umask(), () => this.#checkReplaceable());
    });
  }

  #checkReplaceable(): void {
    const stats = fs.statSync(this.#identity, { throwIfNoEntry: false });
    if (!stats) return;
    if (!stats.isFile()) throw new Error('it is not a regular file');
    if (stats.size > 0 && startOf(this.#identity) !== PAGE_START) {
      throw new Error('it exists and is not a figshift report; choose another name');
    }
  }

  #explaining<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      throw new Error(`cannot write the report to ${this.path}: ${causeOf(error)}`, {
        cause: error,
      });
    }
  }
}

function startOf(path: string): string {
  const [descriptor, start] = [fs.openSync(path, 'r'), Buffer.alloc(PAGE_START.length)];
  try {
    fs.readSync(descriptor, start);
    return start.toString();
  } finally {
    fs.closeSync(descriptor);
  }
}
