// For `bins: 'auto'`: telling the bins that plotly.js wrote from those that someone chose.
import { binLegacy } from '../../bins/legacy/legacy.js';
import type { Decision } from '../../bins/types.js';
import { getOwn } from '../../figure/path.js';
import type { Figure } from '../../figure/types.js';
import type { Draft } from './draft.js';
import { areSameBins } from './mismatches.js';
import { keyOf, readKey, type Key } from './wanted-bins.js';

/**
 * 1.41 marked the later traces of a group `autobinx: false` when it wrote their bins, as it marks
 * chosen ones. They were written if it writes the very same again once they are taken away.
 */
export function dropWrittenBack(draft: Draft, original: Figure): void {
  const saved = binLegacy(original);
  const isSuspect = ({ dimension: { histogram, letter }, group }: Decision): boolean => {
    const trace = original.data[histogram.trace.index]!;
    const follows = saved.chart.barmode === 'overlay' || group[0] !== histogram.trace.index;
    const isFirst = histogram === saved.chart.histograms[0];
    return (
      follows && !isFirst && trace[`autobin${letter}`] === false && trace[`${letter}bins`] != null
    );
  };
  let suspects = saved.decisions.filter(
    (one) => one.dimension.histogram.trace.type === 'histogram' && isSuspect(one),
  );
  for (let before = Infinity; suspects.length > 0 && suspects.length < before;) {
    before = suspects.length;
    const again = binLegacy(
      without(
        original,
        suspects.map(({ dimension }) => keyOf(dimension)),
      ),
    );
    const recurs = (one: Decision): boolean =>
      areSameBins(
        one.bins,
        again.decisions[saved.decisions.indexOf(one)]?.bins ?? { ...one.bins, size: NaN },
      );
    // Chosen bins shape the written ones, so suspects are cleared one at a time.
    const chosen =
      suspects.find(
        (one) =>
          !recurs(one) &&
          !suspects.some((other) => other !== one && areSameBins(other.bins, one.bins)),
      ) ?? suspects.find((one) => !recurs(one));
    suspects = suspects.filter((one) => one !== chosen);
  }
  const spanned = saved.decisions.filter(
    ({ dimension: { histogram, letter } }) =>
      getOwn(original.data[histogram.trace.index]![`${letter}bins`], '_dataSpan') !== undefined &&
      original.data[histogram.trace.index]![`autobin${letter}`] !== false,
  );
  for (const { dimension } of [...suspects, ...spanned]) {
    const { trace, letter } = readKey(keyOf(dimension));
    if (!(`${letter}bins` in draft.figure.data[trace]!)) continue;
    delete draft.figure.data[trace]![`${letter}bins`];
    draft.note(`data[${trace}].${letter}bins`, 'removed: plotly.js wrote it, and nobody chose it');
  }
}

function without(figure: Figure, keys: Key[]): Figure {
  const data = figure.data.slice();
  for (const { trace, letter } of keys.map(readKey)) {
    data[trace] = { ...data[trace], [`${letter}bins`]: undefined, [`autobin${letter}`]: undefined };
  }
  return { ...figure, data };
}
