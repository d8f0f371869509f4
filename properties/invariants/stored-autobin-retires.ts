import type { Figure, Trace } from '../../src/figure/types.js';
import { withValue } from '../../src/figure/edit.js';
import { compareDrawn, compareValues, drawnFor, binKeysOf } from '../compare.js';
import { storedAutobin } from '../suites/edits.js';
import { LETTERS } from '../suites/parts.js';
import type { Invariant } from '../types.js';

export const storedAutobinRetires: Invariant = {
  name: 'stored-autobin-retires',
  statement:
    'autobinx: true in a figure removes itself and xbins. autobinx: false removes itself and freezes the bins as drawn.',
  suites: [storedAutobin],
  async check({ figure, calls }, build) {
    const [first] = await build.play(figure, calls);
    const found = figure.data.flatMap((trace, at) =>
      LETTERS.flatMap((letter) => {
        const [flag, bins] = [`autobin${letter}`, `${letter}bins`];
        const drawn = drawnFor(first!, at)?.resolvedBins ?? {};
        if (trace[flag] === undefined || !(letter in drawn)) return [];
        const stored = first!.data[at]!;
        const expected = trace[flag] ? [] : ['start', 'end', 'size'];
        return [
          ...compareValues(`gd.data[${at}].${flag}`, undefined, stored[flag]),
          ...compareValues(`parts of gd.data[${at}].${bins}`, expected, binKeysOf(stored[bins])),
        ];
      }),
    );
    const [plain] = await build.play(withoutFlags(figure));
    return [...found, ...compareDrawn(plain!.drawing, first!.drawing)];
  },
};

function withoutFlags(figure: Figure): Figure {
  const without = (trace: Trace, letter: string): Trace => {
    const kept = trace[`autobin${letter}`] ? withValue(trace, `${letter}bins`, null) : trace;
    return withValue(kept, `autobin${letter}`, null);
  };
  return { ...figure, data: figure.data.map((trace) => LETTERS.reduce(without, trace)) };
}
