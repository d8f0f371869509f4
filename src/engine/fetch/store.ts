import * as fs from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Registry } from './registry.js';

/** A release cannot be had: it does not exist, or the registry did not give it. */
export class FetchError extends Error {}

/** Fetched releases, kept as one file each in a folder that any number of runs may share. */
export class ReleaseStore {
  #registry: Promise<Registry> | undefined;

  constructor(private readonly folder = defaultFolder()) {}

  /** The path of a release's bundle, which is fetched unless it is kept already. */
  async bundle(version: string): Promise<string> {
    const path = join(this.folder, `plotly-${version}.js`);
    if (fs.existsSync(path)) return path;
    try {
      await this.#fetch(version, path);
      return path;
    } catch (error) {
      const cause = (error as Error).message;
      throw new FetchError(`cannot fetch plotly.js ${version}: ${cause}`, { cause: error });
    }
  }

  /** The releases that the registry has, oldest first, without release candidates. */
  async published(): Promise<string[]> {
    try {
      const versions = await (await this.#openRegistry()).versions();
      return versions.filter((version) => !version.includes('-'));
    } catch (error) {
      const cause = (error as Error).message;
      throw new FetchError(`cannot list the releases of plotly.js: ${cause}`, { cause: error });
    }
  }

  /** A bundle gets its name only once it is whole, so that no other run reads half of one. */
  async #fetch(version: string, path: string): Promise<void> {
    fs.mkdirSync(this.folder, { recursive: true });
    const unpacked = fs.mkdtempSync(join(this.folder, '.fetching-'));
    try {
      const bundle = await (await this.#openRegistry()).unpack(version, unpacked);
      if (!fs.existsSync(join(unpacked, bundle))) throw new Error(`its package has no ${bundle}`);
      if (!fs.existsSync(path)) fs.renameSync(join(unpacked, bundle), path);
    } finally {
      fs.rmSync(unpacked, { recursive: true, force: true });
    }
  }

  /** npm's libraries take a while to load, and most runs fetch nothing. */
  #openRegistry(): Promise<Registry> {
    return (this.#registry ??= import('./registry.js').then(({ Registry }) => new Registry()));
  }
}

function defaultFolder(): string {
  const { FIGSHIFT_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const caches = XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache');
  return resolve(FIGSHIFT_CACHE || join(caches, 'figshift'), 'releases');
}
