// For `bins: 'auto'`: telling the bins that plotly.js wrote from those that someone chose.
import { keyOf, readKey, is2d } from '../../../../model/bins/chart.js';
import type { Binning } from '../../../../model/bins/draw.js';
import { binLegacy } from '../../../../model/bins/legacy/legacy.js';
import type { Decision } from '../../../../model/bins/types.js';
import { getPath } from '../../../../figure/path.js';
import type { Figure } from '../../../../figure/types.js';
import type { Trial } from './trial.js';
import { areSameBins } from './mismatches.js';

/** Bins beside `autobinx: true` have gone with their flag. These are the rest. */
export function dropWrittenBack(trial: Trial, original: Figure): void {
  const saved = binLegacy(original);
  const stated = ({ dimension: { histogram, letter } }: Decision, path: string): unknown =>
    getPath(original.data[histogram.trace.index], path.replace('?', letter));
  const isFrozen = (one: Decision): boolean => stated(one, 'autobin?') === false;
  const spanned = saved.decisions.filter(
    (one) => stated(one, '?bins._dataSpan') != null && !isFrozen(one),
  );
  const followers = saved.decisions.filter((one) => isFrozen(one) && follows(one, saved));

  for (const { dimension } of [...spanned, ...recurring(followers, saved, original)]) {
    const { trace, letter } = readKey(keyOf(dimension));
    if (!(`${letter}bins` in trial.figure.data[trace]!)) continue;
    delete trial.figure.data[trace]![`${letter}bins`];
    trial.note(
      `data[${trace}].${letter}bins`,
      'removed: plotly.js 1.41 chose these bins itself, and saved them in the figure',
    );
  }
}

/** Whether 1.41 could have binned the trace during an earlier one's turn. */
function follows({ dimension: { histogram }, group }: Decision, { chart }: Binning): boolean {
  const first = chart.barmode === 'overlay' ? chart.histograms[0]!.trace.index : group[0];
  return !is2d(histogram) && histogram.trace.index !== first;
}

/**
 * 1.41 marked such traces `autobinx: false` when it wrote their bins, as it marks chosen ones. The
 * bins were written if it writes the very same again once they are taken away.
 */
function recurring(suspects: Decision[], saved: Binning, original: Figure): Decision[] {
  if (suspects.length === 0) return [];
  const data = original.data.slice();
  for (const { trace, letter } of suspects.map(({ dimension }) => readKey(keyOf(dimension)))) {
    data[trace] = { ...data[trace], [`${letter}bins`]: undefined, [`autobin${letter}`]: undefined };
  }
  const again = binLegacy({ ...original, data }).decisions;
  const moved = suspects.filter((one) => {
    const now = again[saved.decisions.indexOf(one)];
    return !now || !areSameBins(one.bins, now.bins);
  });
  // Chosen bins shape the written ones, so suspects are cleared one at a time. Written ones are
  // shared by all the automatic traces of a group, which makes lone ones the likelier to be chosen.
  const isLone = (one: Decision): boolean =>
    saved.decisions.every((other) => other === one || !areSameBins(other.bins, one.bins));
  const chosen = moved.find(isLone) ?? moved[0];
  return chosen
    ? recurring(
        suspects.filter((one) => one !== chosen),
        saved,
        original,
      )
    : suspects;
}
