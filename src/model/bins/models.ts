import type { Figure } from '../../figure/types.js';
import { atLeast, type Version } from '../../figure/version.js';
import type { Binning } from './draw.js';
import { binLegacy } from './legacy/legacy.js';
import { binShipped, type ShippedOptions } from './shipped/shipped.js';

/** Any release as it shipped. From 1.42 on, `faults` chooses which of its faults are at work. */
export function binRelease(figure: Figure, version: Version, options?: ShippedOptions): Binning {
  return atLeast(version, '1.42')
    ? binShipped(figure, version, options)
    : binLegacy(figure, options);
}
