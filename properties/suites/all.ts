import { automaticDates, automaticGrids, automaticNumbers } from './automatic.js';
import * as edits from './edits.js';
import * as groups from './groups.js';
import { oddSettings } from './odd-settings.js';
import { histogramSequences } from './sequences.js';
import { gridTallies, tallies } from './tallies.js';
import * as transforms from './transforms.js';

/** Every suite of histograms without transforms, for the invariants that need no further plot. */
export const HISTOGRAM_SUITES = [
  ...Object.values(groups),
  ...Object.values(edits),
  ...[automaticNumbers, automaticDates, automaticGrids, tallies, gridTallies],
  ...[oddSettings, histogramSequences],
].sort(byName);

export const TRANSFORM_SUITES = Object.values(transforms).sort(byName);

function byName(a: { name: string }, b: { name: string }): number {
  return a.name < b.name ? -1 : 1;
}
