import { createRequire } from 'node:module';
import { LATEST, parseVersion, standInFor, type Version } from '../figure/version.js';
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
