// Settings that plotly.js has to convert, round or set aside before it can bin with them.
import { DAY } from '../../src/model/axis/dates.js';
import type { Attributes } from '../../src/figure/types.js';
import type { Suite } from '../types.js';
import { nth, type Dice } from '../dice.js';
import { LETTERS } from './parts.js';

const NEW_YEAR = Date.UTC(2021, 0, 1);
const TREES = ['oak', 'elm', 'ash', 'fir', 'yew', 'lime'];

const KINDS: { sample(dice: Dice): unknown; bins: Attributes[] }[] = [
  {
    sample: (dice) => dice.int(0, 80) / 4,
    bins: [
      ...[{ start: 'none' }, { end: 'none' }, { start: '2', end: '12' }, { start: 0 }, { end: 0 }],
      ...[{ size: 0 }, { size: -2 }, { size: '3' }, { size: 'M1' }, { start: 12, end: 2 }],
    ],
  },
  {
    sample: (dice) => `2021-0${dice.int(1, 3)}-${dice.int(10, 28)}`,
    bins: [
      ...[{ start: NEW_YEAR }, { end: NEW_YEAR + 50 * DAY }, { start: 'none' }, { end: 'none' }],
      ...[{ start: '2021' }, { size: `${7 * DAY}` }, { size: 'M1.5' }, { size: 'weekly' }],
    ],
  },
  {
    sample: (dice) => dice.pick(TREES),
    bins: [{ size: 0.4 }, { size: 1.4 }, { size: 1.6 }, { size: 3 }, { start: 1 }, { end: 2 }],
  },
];

export const oddSettings: Suite = {
  name: 'odd-settings',
  runs: KINDS.length * LETTERS.length,
  make(dice, run) {
    const [{ sample, bins }, letter] = nth(run, KINDS, LETTERS);
    const settings = [
      ...bins.map((one) => ({ [`${letter}bins`]: one })),
      ...[-3, 2.5, '4'].map((count) => ({ [`nbins${letter}`]: count })),
      // Without a second array there is nothing to add up, and a running total needs `enabled`.
      ...[{ histfunc: 'sum' }, { cumulative: { currentbin: 'exclude' } }],
    ];
    const data = settings.map((one) => ({
      type: 'histogram',
      [letter]: dice.list(16, () => sample(dice)),
      ...one,
    }));
    return { figure: { data, layout: { barmode: 'overlay' } }, calls: [] };
  },
};
