import { atLeast, LATEST } from '../src/figure/version.js';
import { legacy, modelPlotter, reference } from '../src/model/plot/plotters.js';
import type { Behaviour } from '../src/model/plot/behaviour.js';
import type { Build } from './types.js';

export const MODELS: readonly Build[] = [reference, legacy].map((model) => ({
  ...model,
  isModel: true,
}));

/** The reference with the features of a build's release, and with these deviations at work. */
export function modelOf(build: Build, deviations: readonly string[] = []): Build & Behaviour {
  // The principles of binning came with 1.42. Earlier builds are held to them all the same.
  const version = atLeast(build.version, '1.42') ? build.version : LATEST['1'];
  const behaviour = { version, hasTransforms: build.hasTransforms, faults: new Set(deviations) };
  return { ...modelPlotter('reference', behaviour), isModel: true };
}
