// Every histfunc with every histnorm and every kind of running total.
import { DAY, formatDate } from '../../src/model/axis/dates.js';
import type { Attributes } from '../../src/figure/types.js';
import type { Suite } from '../types.js';
import { nth, type Dice } from '../dice.js';
import { LETTERS, otherLetter } from './parts.js';

const FUNCS = ['count', 'sum', 'avg', 'min', 'max'];
const NORMS = ['', 'percent', 'probability', 'density', 'probability density'];
const CUMULATIVES = [
  undefined,
  ...['increasing', 'decreasing'].flatMap((direction) =>
    ['include', 'exclude', 'half'].map((currentbin) => ({ enabled: true, direction, currentbin })),
  ),
];
const SPACINGS = ['numbers', 'months', 'days'] as const;
const ROWS = 14;

export const tallies: Suite = {
  name: 'tallies',
  runs: 42,
  make(dice, run) {
    const [cumulative, letter, spacing] = nth(run, CUMULATIVES, LETTERS, SPACINGS);
    const data = dice.list(FUNCS.length * NORMS.length, (at) => {
      const [histfunc, histnorm] = nth(at, FUNCS, NORMS);
      return {
        type: 'histogram',
        orientation: letter === 'x' ? 'v' : 'h',
        ...direction(dice, letter, spacing),
        [otherLetter(letter)]: weights(dice),
        ...{ histfunc, histnorm, cumulative },
      };
    });
    return { figure: { data, layout: { barmode: 'overlay' } }, calls: [] };
  },
};

export const gridTallies: Suite = {
  name: 'grid-tallies',
  runs: 45,
  make(dice, run) {
    const [histnorm, across, up] = nth(run, NORMS, SPACINGS, SPACINGS);
    const data = FUNCS.map((histfunc) => ({
      type: dice.pick(['histogram2d', 'histogram2d', 'histogram2dcontour']),
      ...direction(dice, 'x', across),
      ...direction(dice, 'y', up),
      ...(dice.chance(0.7) ? { z: weights(dice) } : { marker: { color: weights(dice) } }),
      ...{ histfunc, histnorm },
    }));
    return { figure: { data }, calls: [] };
  },
};

/** A few bins with several samples each; explicit ones leave samples out on both sides. */
function direction(dice: Dice, letter: string, spacing: (typeof SPACINGS)[number]): Attributes {
  const pace = { numbers: 0, months: 10 * DAY, days: DAY }[spacing];
  const at = (place: number): unknown =>
    pace ? formatDate(Date.UTC(2021, 0, 1) + place * pace) : place;
  const size = { numbers: dice.pick([3, 4]), months: 'M1', days: 3 * DAY }[spacing];
  const bins = dice.pick([undefined, { size }, { size }, { start: at(1), end: at(10), size }]);
  const samples = dice.list(ROWS, (row) => at(row < 2 ? row * 12 : dice.int(0, 12)));
  return { [letter]: samples.with(dice.int(2, ROWS - 1), null), [`${letter}bins`]: bins };
}

/** Both signs, numbers as text, and gaps, so that some bins hold samples and yet no value. */
function weights(dice: Dice): unknown[] {
  const sign = dice.pick([1, 1, 1, -1]);
  return dice.list(ROWS, () => {
    const value = sign * dice.int(1, 40);
    return dice.pick([value, value, value, value, value + 0.25, `${value}`, null, 0, -sign / 16]);
  });
}
