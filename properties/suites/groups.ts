// Several histograms that share their bins, or look as if they might.
import type { Letter } from '../../src/model/axis/settings.js';
import type { Attributes, Layout, Trace } from '../../src/figure/types.js';
import { histogramFigures } from '../generators/histograms.js';
import type { Suite } from '../types.js';
import { nth, type Dice } from '../dice.js';
import { BARMODES, Binned, LETTERS, otherLetter, PART_SETS, SHARING_MODES } from './parts.js';

/** Every feature at random, for the combinations that the other suites do not list. */
export const anyHistograms: Suite = {
  name: 'any-histograms',
  runs: 200,
  make: (dice) => ({ figure: dice.from(histogramFigures()), calls: [] }),
};

export const automaticGroups: Suite = {
  name: 'automatic-groups',
  runs: 36,
  make(dice, run) {
    const [letter, barmode, extra] = nth(run, LETTERS, SHARING_MODES, ['', 'count', 'hidden']);
    const binned = new Binned(dice, letter);
    const data = dice.list(dice.int(2, 4), () => ({
      ...binned.histogram(),
      ...(extra === 'count' && dice.maybe(0.7, binned.count())),
    }));
    if (extra === 'hidden') Object.assign(dice.pick(data), { visible: 'legendonly' });
    return { figure: { data, layout: binned.layout(barmode) }, calls: [] };
  },
};

/** Each choice of explicit parts on one trace with each choice on a later one. */
export const partialBins: Suite = {
  name: 'partial-bins',
  runs: 128,
  make(dice, run) {
    const [earlier, later, letter] = nth(run, PART_SETS, PART_SETS, LETTERS);
    const binned = new Binned(dice, letter);
    const data = [earlier, later].map((parts) => ({
      ...binned.histogram(),
      ...binned.bins(parts),
      ...dice.maybe(0.15, binned.count()),
    }));
    if (dice.chance(0.6)) data.splice(dice.int(0, 2), 0, binned.histogram());
    return { figure: { data, layout: binned.layout(dice.pick(SHARING_MODES)) }, calls: [] };
  },
};

/** What stands between two sets of traces, or joins them: [on the first, on the second, layout]. */
type Link = (along: Letter, across: Letter) => [Attributes, Attributes, Layout?];

const apart = (...letters: Letter[]): Attributes =>
  Object.fromEntries(letters.map((letter) => [`${letter}axis`, `${letter}2`]));
const matched = (...letters: Letter[]): Layout =>
  Object.fromEntries(letters.map((letter) => [`${letter}axis2`, { matches: letter }]));

const LINKS: Link[] = [
  (along) => [{}, apart(along)],
  (_, across) => [{}, apart(across)],
  (along) => [{}, apart(along), matched(along)],
  (_, across) => [{}, apart(across), matched(across)],
  (along) => [{}, apart('x', 'y'), matched(along)],
  () => [{}, apart('x', 'y'), matched('x', 'y')],
  () => [{ bingroup: 'a' }, { bingroup: 'a', ...apart('x', 'y') }],
  () => [{ bingroup: 'a' }, { bingroup: 'b' }],
  () => [{ bingroup: 'a' }, { bingroup: 'b', ...apart('x', 'y') }],
  (_, across) => [{ alignmentgroup: 'a' }, { alignmentgroup: 'a', ...apart(across) }],
  (along) => [{ alignmentgroup: 'a' }, { alignmentgroup: 'a', ...apart(along) }],
  (along) => [{ alignmentgroup: 'a' }, { alignmentgroup: 'b', ...apart('x', 'y') }, matched(along)],
  (_, across) => [{ alignmentgroup: 'a' }, apart(across)],
  () => [{}, { visible: 'legendonly' }],
  () => [{}, { visible: false }],
  () => [{ offsetgroup: 'a' }, { offsetgroup: 'b' }],
];

export const linkedGroups: Suite = {
  name: 'linked-groups',
  runs: LINKS.length * 6,
  make(dice, run) {
    const [link, letter, mode] = nth(run, LINKS, LETTERS, ['group', 'stacked', 'overlay']);
    const [first, second, layout] = link(letter, otherLetter(letter));
    const binned = new Binned(dice, letter, ['reals']);
    // Each trace has a spread and an origin of its own, so that sharing shows in the bins.
    const stretched = (settings: Attributes, stretch: number): Trace => ({
      type: 'histogram',
      [letter]: dice.list(dice.int(5, 12), () => (dice.int(0, 400) * stretch) / 16),
      ...dice.maybe(0.1, binned.count()),
      ...settings,
    });
    const data = dice.shuffled([
      ...dice.list(dice.int(1, 2), (at) => stretched(first, 1 + 2 * at)),
      ...dice.list(dice.int(1, 2), (at) => stretched(second, 12 + 25 * at)),
    ]);
    const barmode = mode === 'stacked' ? dice.pick(['stack', 'relative']) : mode;
    return { figure: { data, layout: { ...layout, barmode } }, calls: [] };
  },
};

/** Traces that name one group and differ in direction, dimensions, axis type or calendar. */
const MIXES: ((dice: Dice, letter: Letter) => Trace[])[] = [
  (dice, letter) => [bars(dice, letter, 1), bars(dice, otherLetter(letter), 9)],
  (dice, letter) => [1, 9].map((by, at) => bars(dice, at ? otherLetter(letter) : letter, by, 'a')),
  (dice) => [grid(dice, 1, { bingroup: 'a' }), grid(dice, 9, { bingroup: 'a' })],
  (dice, letter) => [1, 9].map((by) => grid(dice, by, { [`${letter}bingroup`]: 'a' })),
  (dice, letter) => [grid(dice, 1, { [`${letter}bingroup`]: 'a' }), bars(dice, letter, 9, 'a')],
  (dice, letter) => [bars(dice, letter, 1, 'a'), grid(dice, 9, { xbingroup: 'a', ybingroup: 'a' })],
  (dice, letter) => [grid(dice, 1, {}), grid(dice, 9, {}), bars(dice, letter, 3)],
  (dice, letter) => [bars(dice, letter, 1, 'a'), { ...dates(dice, letter), ...apart('x', 'y') }],
  (dice, letter) => [dates(dice, letter), dates(dice, letter, 'julian'), dates(dice, letter)],
];

export const mixedGroups: Suite = {
  name: 'mixed-groups',
  runs: MIXES.length * 6,
  make(dice, run) {
    const [mix, letter, barmode] = nth(run, MIXES, LETTERS, ['group', 'stack', 'overlay']);
    return { figure: { data: mix(dice, letter), layout: { barmode } }, calls: [] };
  },
};

function numbers(dice: Dice, stretch: number): number[] {
  return dice.list(12, () => (dice.int(0, 200) * stretch) / 8);
}

function bars(dice: Dice, letter: Letter, stretch: number, bingroup?: string): Trace {
  return { type: 'histogram', [letter]: numbers(dice, stretch), bingroup };
}

function grid(dice: Dice, stretch: number, settings: Attributes): Trace {
  const type = dice.pick(['histogram2d', 'histogram2d', 'histogram2dcontour']);
  const explicit = dice.pick([
    { nbinsx: 9 },
    { nbinsy: 9 },
    { xbins: { size: 40 } },
    { ybins: { size: 40 } },
  ]);
  const samples = { x: numbers(dice, stretch), y: numbers(dice, 2 * stretch) };
  return { type, ...samples, ...dice.maybe(0.4, explicit), ...settings };
}

function dates(dice: Dice, letter: Letter, calendar?: string): Trace {
  const years = dice.pick([0, 8]);
  const samples = dice.list(
    8,
    () => `${2001 + dice.int(0, years)}-0${dice.int(1, 9)}-${dice.int(10, 28)}`,
  );
  return { type: 'histogram', [letter]: samples, [`${letter}calendar`]: calendar, bingroup: 'a' };
}

/** Overlaid traces with one value each, which borrow a size from their neighbours. */
export const singleValues: Suite = {
  name: 'single-values',
  runs: 48,
  make(dice, run) {
    const patterns = ['sm', 'ms', 'ss', 'msm', 'smsm', 'sss'];
    const twists = ['', 'settings', 'elsewhere', 'bingroup'] as const;
    const [letter, pattern, twist] = nth(run, LETTERS, patterns, twists);
    const binned = new Binned(dice, letter, [
      'integers',
      'decimals',
      'reals',
      'dates',
      'categories',
    ]);
    const data = [...pattern].map((kind): Trace => {
      const value = binned.samples().find((sample) => sample !== null);
      const single = dice.pick([[value], [value, value], [null, value]]);
      return { ...binned.histogram(), ...(kind === 's' && { [letter]: single }) };
    });
    const twisted = {
      '': {},
      settings: binned.bins(dice.pick(PART_SETS)),
      elsewhere: dice.pick([apart('x'), apart('y'), { visible: 'legendonly' }]),
      bingroup: { bingroup: 'a' },
    }[twist];
    Object.assign(dice.pick(data), twisted);
    return { figure: { data, layout: binned.layout('overlay') }, calls: [] };
  },
};

/** Bars of both signs under every barmode, barnorm and gap. */
export const barLayouts: Suite = {
  name: 'bar-layouts',
  runs: 48,
  make(dice, run) {
    const norms = ['', 'fraction', 'percent'];
    const [letter, barmode, barnorm, gapped] = nth(run, LETTERS, BARMODES, norms, [false, true]);
    const binned = new Binned(dice, letter);
    const data = dice.list(dice.int(2, 4), () => {
      const samples = binned.samples();
      const weights = samples.map(() => dice.pick([1, 1, 1, -1]) * dice.int(1, 999));
      return {
        ...{ type: 'histogram', orientation: letter === 'x' ? 'v' : 'h', histfunc: 'sum' },
        ...{ [letter]: samples, [otherLetter(letter)]: weights },
      };
    });
    const gaps = gapped && { bargap: dice.pick([0, 0.1, 0.5]), bargroupgap: dice.pick([0.1, 0.3]) };
    return { figure: { data, layout: { ...binned.layout(barmode), barnorm, ...gaps } }, calls: [] };
  },
};
