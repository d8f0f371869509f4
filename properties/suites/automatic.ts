// Samples shaped to land on either side of every threshold in the choice of automatic bins.
// Overlaid traces bin each on their own, so one drawing holds many independent tries.
import { addMonths, DAY, formatDate, HOUR, parseDate } from '../../src/model/axis/dates.js';
import type { Trace } from '../../src/figure/types.js';
import type { Suite } from '../types.js';
import { nth, type Dice } from '../dice.js';
import { LETTERS, otherLetter } from './parts.js';

interface Shape {
  samples: unknown[];
  /** An explicit size, which leaves the start to be chosen. */
  size?: unknown;
}

const TRACES = 14;
const GRIDS = 5;

export const automaticNumbers: Suite = {
  name: 'automatic-numbers',
  runs: 60,
  make(dice, run) {
    const [letter, shape] = nth(run, LETTERS, [spread, nearEdges, lattice, nearEdges, fewValues]);
    const data = dice.list(TRACES, () => ({
      type: 'histogram',
      ...along(dice, letter, shape(dice)),
    }));
    return { figure: { data, layout: { barmode: 'overlay' } }, calls: [] };
  },
};

export const automaticDates: Suite = {
  name: 'automatic-dates',
  runs: 48,
  make(dice, run) {
    const [letter, shape, calendar] = nth(run, LETTERS, [instants, wholeDates], CALENDARS);
    const data = dice.list(TRACES, () => ({
      type: 'histogram',
      ...along(dice, letter, shape(dice, calendar)),
      ...(calendar && { [`${letter}calendar`]: calendar }),
    }));
    return { figure: { data, layout: { barmode: 'overlay' } }, calls: [] };
  },
};

export const automaticGrids: Suite = {
  name: 'automatic-grids',
  runs: 32,
  make(dice, run) {
    const types = ['histogram2d', 'histogram2dcontour'];
    const [letter, type, shape] = nth(run, LETTERS, types, [spread, lattice, instants, wholeDates]);
    const data = dice.list(GRIDS, (): Trace => {
      const main = shape(dice, undefined);
      const across = dice.list(main.samples.length + dice.int(-1, 1) || 1, () => dice.int(0, 9));
      return { type, ...along(dice, letter, main), [otherLetter(letter)]: across };
    });
    return { figure: { data }, calls: [] };
  },
};

const CALENDARS = [undefined, undefined, undefined, undefined, undefined, 'julian'];

function along(dice: Dice, letter: string, { samples, size }: Shape): Trace {
  return {
    [letter]: dice.chance(0.15) ? samples.toSpliced(dice.int(0, samples.length), 0, null) : samples,
    ...(size !== undefined && { [`${letter}bins`]: { size } }),
    ...dice.maybe(0.3, { [`nbins${letter}`]: dice.int(1, 30) }),
  };
}

function tidy(value: number): number {
  return Number(value.toPrecision(10));
}

/** Any width and any count, so that the rough size falls all over each decade. */
function spread(dice: Dice): Shape {
  const unit = dice.int(10, 99) * 10 ** dice.int(-6, 1);
  const origin = dice.pick([0, 0, -500, 3000]);
  const count = dice.pick([3, 5, 9, 17, 40, 90]);
  return { samples: dice.list(count, () => tidy((origin + dice.int(0, 997)) * unit)) };
}

/** Many samples on few evenly spaced values: the step between them limits the size. */
function lattice(dice: Dice): Shape {
  const step = dice.pick([1, 1, 1.5, 1.85, 1.95, 2, 3, 4.8, 4.95, 5, 7, 9.8, 9.95]);
  const [unit, origin, last] = [dice.pick([1, 1, 0.1, 10]), dice.int(-6, 9), dice.int(1, 4)];
  const samples = dice.list(dice.int(25, 70), () =>
    tidy((origin + dice.int(0, last)) * step * unit),
  );
  return { samples, size: dice.maybe(0.2, [dice.pick([0.25, 0.5, 1, 2, 3]) * step * unit])?.[0] };
}

/** Chosen shares of the samples sit on bin edges, nearly on them, and in the middles of bins. */
function nearEdges(dice: Dice): Shape {
  const size = dice.pick([0.5, 1, 2, 4]);
  const [count, onEdges, inMiddles] = [dice.pick([10, 20, 20]), dice.int(0, 8), dice.int(0, 2)];
  const off = dice.pick([0, 0, 0.005, -0.005, 0.015, -0.015]);
  const inner = dice.list(count - 2, (at) => {
    const within = at < onEdges ? off : at < onEdges + inMiddles ? 0.5 : dice.pick([0.2, 0.7]);
    return dice.int(1, 7) + within;
  });
  const ends = [dice.pick([0.2, 0.7, 0.2, 0.7, off]), 8 + dice.pick([0.2, 0.7, 0.7, 0.2, off])];
  const origin = dice.int(-10, 3);
  return { samples: [...ends, ...inner].map((place) => tidy((origin + place) * size)), size };
}

/** One value, two, or whole numbers with bins narrower than 1. */
function fewValues(dice: Dice): Shape {
  const [first, step] = [dice.int(-9, 30) * dice.pick([1, 1, 0.5]), dice.pick([0, 1, 1, 3, 20])];
  const samples = dice.list(dice.int(1, 4), (at) => first + at * step);
  return { samples, size: dice.maybe(0.4, [dice.pick([0.2, 0.5, 1, 2, 5])])?.[0] };
}

/** Spans from milliseconds to decades. */
function instants(dice: Dice, calendar?: string): Shape {
  const unit = Math.ceil(10 ** (dice.int(-10, 92) / 10));
  const origin = Date.UTC(2001, 0, dice.int(1, 3000)) + dice.int(0, 23) * HOUR;
  const times = dice.list(dice.pick([4, 9, 25]), (at) => origin + (at + dice.int(0, 300)) * unit);
  return { samples: times.map((time) => formatDate(time, calendar)) };
}

/** Chosen shares of whole days, firsts of months and firsts of years, in bins of months. */
function wholeDates(dice: Dice, calendar?: string): Shape {
  const newYear = parseDate('2001-01-01', calendar);
  const [stride, odd] = [dice.pick([1, 1, 3, 12, 12]), dice.pick([0, 0, 1, 2, 3, 10])];
  const offset = dice.pick([9 * DAY, 9 * DAY, 5 * HOUR, addMonths(newYear, 2, calendar) - newYear]);
  const first = dice.int(0, 11);
  const times = dice.list(10, (at) => {
    const whole = addMonths(newYear, stride * (first + at + dice.int(0, 6)), calendar);
    return whole + (at < odd ? offset : 0);
  });
  const size = dice.maybe(0.5, [dice.pick(['M1', 'M3', 'M6', 'M12', 'M24'])])?.[0];
  return { samples: dice.shuffled(times).map((time) => formatDate(time, calendar)), size };
}
