// The models as pure functions from a figure to what is drawn and what is left in `gd.data`.
import type { Figure } from '../figure/types.js';
import { atLeast, type Version } from '../figure/version.js';
import { outcomeOf, type Binning } from './draw.js';
import { binLegacy } from './legacy/legacy.js';
import { binReference } from './reference/reference.js';
import { binShipped, type ShippedOptions } from './shipped/shipped.js';
import type { DrawOptions, Outcome } from './types.js';

/** plotly.js 1.41.3. */
export function drawLegacy(figure: Figure, options?: DrawOptions): Outcome {
  return outcomeOf(binLegacy(figure, options));
}

/** The rules since 1.42, without faults. */
export function drawReference(figure: Figure, options?: DrawOptions): Outcome {
  return outcomeOf(binReference(figure, options));
}

/** Any release as it shipped. From 1.42 on, `faults` chooses which of its faults are at work. */
export function drawRelease(figure: Figure, version: Version, options?: ShippedOptions): Outcome {
  return outcomeOf(binRelease(figure, version, options));
}

export function binRelease(figure: Figure, version: Version, options?: ShippedOptions): Binning {
  return atLeast(version, '1.42')
    ? binShipped(figure, version, options)
    : binLegacy(figure, options);
}
