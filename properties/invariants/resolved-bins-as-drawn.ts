import { isNumeric } from '../../src/model/axis/numbers.js';
import type { Attributes } from '../../src/figure/types.js';
import { compareValues, drawnFor } from '../compare.js';
import { besideReference, gather } from '../steps.js';
import { automaticDates, automaticGrids, automaticNumbers } from '../suites/automatic.js';
import { deletions, sizeEdits, styleEdits } from '../suites/edits.js';
import { automaticGroups, partialBins } from '../suites/groups.js';
import type { Invariant, Mismatch } from '../types.js';

export const resolvedBinsAsDrawn: Invariant = {
  name: 'resolved-bins-as-drawn',
  statement:
    'Explicit and automatic values meet in the resolved trace, whose xbins are the bins that are drawn.',
  suites: [
    ...[automaticGroups, partialBins, deletions, sizeEdits, styleEdits],
    ...[automaticNumbers, automaticDates, automaticGrids],
  ],
  check(subject, build, reference) {
    return besideReference(subject, build, reference, (step, due) =>
      gather(
        due.drawing.traces.flatMap(({ input, resolvedBins = {} }) =>
          Object.entries(resolvedBins).map(([letter, bins]) => {
            const drawn = drawnFor(step, input);
            const actual = drawn?.resolvedBins?.[letter as 'x' | 'y'] ?? {};
            const path = `gd._fullData[${input}].${letter}bins`;
            return drawn && compareBins(path, bins as Attributes, actual as Attributes);
          }),
        ),
      ),
    );
  },
};

/** A number may stay the text that the user wrote. */
function compareBins(path: string, expected: Attributes, actual: Attributes): Mismatch[] {
  const read = (value: unknown): unknown => (isNumeric(value) ? Number(value) : value);
  return ['start', 'end', 'size'].flatMap((part) =>
    compareValues(`${path}.${part}`, read(expected[part]), read(actual[part])),
  );
}
