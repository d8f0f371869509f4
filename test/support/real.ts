import { afterAll } from 'vitest';
import { Releases } from '../../src/engine/releases.js';

/** Real plotly.js releases for one test file: `real.get('4').play(figure)`. */
export function useReleases() {
  const releases = new Releases();
  afterAll(() => releases.close());
  return releases;
}
