import { createRequire } from 'node:module';
import { LATEST, parseVersion, standInFor, type Version } from '../figure/version.js';
import { FetchError, ReleaseStore } from './fetch/store.js';
import { RealPlotly, type Limits } from './real-plotly.js';

const PACKAGES: Record<Version, string> = {
  [LATEST['1.41']]: 'plotly-1.41',
  [LATEST['1']]: 'plotly-1.58',
  [LATEST['2']]: 'plotly-2',
  [LATEST['3']]: 'plotly-3',
  [LATEST['4']]: 'plotly-4',
};

/** The path of the installed bundle that stands in for a release such as `1.41` or `2.11.1`. */
export function bundleOf(release: string): string {
  return createRequire(import.meta.url).resolve(PACKAGES[standInFor(parseVersion(release))]!);
}

/** Whether a text names a release, as `2`, `2.12`, `v2.12.1` and `3.0.0-rc.0` do. */
export function isReleaseName(text: string): boolean {
  return /^v?\d+(\.\d+(\.\d+(-[a-z\d]+(\.[a-z\d]+)*)?)?)?$/i.test(text);
}

/**
 * The release that a name means. A short name means the release of that line that comes with
 * figshift, or else the last that was published. Only then is the registry asked.
 */
export async function exactVersion(name: string, store = new ReleaseStore()): Promise<string> {
  if (!isReleaseName(name)) {
    throw new Error(`${JSON.stringify(name)} is not a release of plotly.js; write it like 2.12.1`);
  }
  const plain = name.replace(/^v/i, '');
  if (plain.split('.').length >= 3) return plain;
  const lastOf = (versions: string[]): string | undefined =>
    versions.findLast((version) => version.startsWith(`${plain}.`));
  const version = lastOf(Object.keys(PACKAGES)) ?? lastOf(await store.published());
  if (version === undefined) throw new FetchError(`the registry has no plotly.js ${plain}`);
  return version;
}

/** The path of the bundle of just that release. One that does not come with figshift is fetched. */
export async function exactBundle(name: string, store = new ReleaseStore()): Promise<string> {
  const version = await exactVersion(name, store);
  return Object.hasOwn(PACKAGES, version) ? bundleOf(version) : store.bundle(version);
}

/** The real releases that come with figshift. Each starts when it is first used. */
export class Releases {
  readonly #running = new Map<Version, RealPlotly>();

  constructor(private readonly limits: Partial<Limits> = {}) {}

  get(release: string): RealPlotly {
    const version = standInFor(parseVersion(release));
    if (!this.#running.has(version)) {
      this.#running.set(version, new RealPlotly(version, bundleOf(version), this.limits));
    }
    return this.#running.get(version)!;
  }

  close(): void {
    for (const release of this.#running.values()) release.close();
  }
}
