import { Releases } from '../../src/engine/releases.js';

const releases = new Releases();

/**
 * Real plotly.js releases: `real.get('4').play(figure)`. They take seconds to load and warm up, so test
 * files share them. They exit with the process.
 */
export function useReleases() {
  return releases;
}
