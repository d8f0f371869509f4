/** A plotly.js release in full, such as `1.58.5`. */
export type Version = `${number}.${number}.${number}`;

/** The last release of each line that figshift knows. A short version means the last of its line. */
export const LATEST = {
  '1.41': '1.41.3',
  '1': '1.58.5',
  '2': '2.35.3',
  '3': '3.7.0',
  '4': '4.3.1',
} as const satisfies Record<string, Version>;

const NEWEST_FIRST = Object.values(LATEST).sort().reverse();

/** Reads `2`, `1.41` or `v1.58.5`. Throws if the text names no release of plotly.js 1 to 4. */
export function parseVersion(text: string | number): Version {
  // Each figure of a run names the same one.
  if (!last || last.text !== text) last = { text, version: readVersion(text) };
  return last.version;
}

let last: { text: string | number; version: Version } | undefined;

function readVersion(text: string | number): Version {
  const parts = /^v?([1-4])(?:\.(\d+)(?:\.(\d+)(?:-[\w.]+)?)?)?$/.exec(`${text}`.trim());
  if (!parts) {
    throw new Error(
      `${JSON.stringify(text)} is not a release of plotly.js 1 to 4; write it like 1.41, 1.58.5 or 2`,
    );
  }
  const [, major, minor, patch] = parts;
  const line = minor === undefined ? `${major}.` : `${major}.${minor}.`;
  const latest = NEWEST_FIRST.find((version) => version.startsWith(line));
  if (patch === undefined && latest) return latest;
  return `${Number(major)}.${Number(minor)}.${Number(patch ?? 0)}`;
}

const ranks = new Map<string, number>();

/** Whether `version` is `since` or later. `since` may be short: `atLeast(version, '1.42')`. */
export function atLeast(version: Version, since: string): boolean {
  return rank(version) >= rank(since);
}

function rank(version: string): number {
  let known = ranks.get(version);
  if (known === undefined) {
    const [major = 0, minor = 0, patch = 0] = version.split('.').map(Number);
    ranks.set(version, (known = major * 1e6 + minor * 1e3 + patch));
  }
  return known;
}

/** The release that stands in for `version` when figshift runs real plotly.js. */
export function standInFor(version: Version): Version {
  if (!atLeast(version, '1.42')) return LATEST['1.41'];
  return LATEST[version[0] as keyof typeof LATEST];
}
