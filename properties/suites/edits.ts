// One kind of edit to a drawn histogram, in each of its forms.
import type { Letter } from '../../src/model/axis/settings.js';
import type { Figure, Trace } from '../../src/figure/types.js';
import { withValue } from '../../src/figure/edit.js';
import type { Call } from '../../src/model/plot/types.js';
import type { Suite } from '../types.js';
import { nth, type Dice } from '../dice.js';
import { Binned, call, LETTERS, otherLetter, PART_SETS, SHARING_MODES } from './parts.js';

const ARRANGEMENTS = ['alone', 'shared', 'overlaid', 'grids'] as const;

/** A flag or list of flags, and the traces that it is for, among three. */
const AUTOBIN_ARGUMENTS: [flags: unknown, traces?: number | number[]][] = [
  [true],
  [false],
  [true, 0],
  [false, 0],
  [true, [2, 1]],
  [false, [2, 1]],
  [[false, true, false]],
  [
    [true, false],
    [2, 0],
  ],
  [[false]],
  [null, [1]],
];

export const autobinRestyles: Suite = {
  name: 'autobin-restyles',
  runs: AUTOBIN_ARGUMENTS.length * 8,
  make(dice, run) {
    const [[flags, traces], letter, kind] = nth(run, AUTOBIN_ARGUMENTS, LETTERS, ARRANGEMENTS);
    const binned = new Binned(dice, letter);
    const resets = [flags].flat().some((flag) => flag !== false);
    const figure = arranged(dice, binned, kind, () => ({
      ...dice.maybe(resets ? 0.85 : 0.3, binned.bins(dice.pick(PART_SETS.slice(1)))),
    }));
    const path = `autobin${letter}`;
    const args = dice.chance(0.5) ? [path, flags] : [{ [path]: flags }];
    const edit = dice.chance(0.15)
      ? call('update', { [path]: flags }, {}, ...(traces === undefined ? [] : [traces]))
      : call('restyle', ...args, ...(traces === undefined ? [] : [traces]));
    return { figure, calls: [edit, ...(dice.chance(0.3) ? [newSamples(binned, figure)] : [])] };
  },
};

/** Old figures, which still hold `autobinx`. */
export const storedAutobin: Suite = {
  name: 'stored-autobin',
  runs: 32,
  make(dice, run) {
    const both = [true, false];
    const [flag, letter, kind, hasBins] = nth(run, both, LETTERS, ARRANGEMENTS, both);
    const binned = new Binned(dice, letter);
    const figure = arranged(dice, binned, kind, (at) => ({
      ...((at === 0 || dice.chance(0.5)) && { [`autobin${letter}`]: flag }),
      ...(hasBins && binned.bins(dice.pick(PART_SETS.slice(1)))),
    }));
    return { figure, calls: dice.chance(0.5) ? [newSamples(binned, figure)] : [] };
  },
};

/** An edit of style computes nothing again, so what it leaves must still hold the bins. */
export const styleEdits: Suite = {
  name: 'style-edits',
  runs: 8,
  make(dice, run) {
    const [letter, kind] = nth(run, LETTERS, ARRANGEMENTS);
    const figure = arranged(dice, new Binned(dice, letter, ['reals', 'dates']), kind, () => ({}));
    if (kind === 'overlaid') figure.layout = { barmode: 'group' };
    const calls = [call('restyle', 'opacity', 0.5), call('restyle', `autobin${letter}`, false)];
    return { figure, calls };
  },
};

export const sizeEdits: Suite = {
  name: 'size-edits',
  runs: 12,
  make(dice, run) {
    const [letter, barmode] = nth(run, LETTERS, SHARING_MODES);
    const binned = new Binned(dice, letter);
    const data = dice.list(dice.int(2, 3), () => binned.histogram());
    const edit = call('restyle', `${letter}bins.size`, binned.part('size'), [0]);
    return { figure: { data, layout: binned.layout(barmode) }, calls: [edit] };
  },
};

/** An explicit value is deleted, by `restyle` or by leaving it out of `react`. */
export const deletions: Suite = {
  name: 'deletions',
  runs: 40,
  make(dice, run) {
    const paths = ['?bins.size', '?bins.start', '?bins.end', '?bins', 'nbins?'];
    const [pattern, letter, method, kind] = nth(run, paths, LETTERS, ['restyle', 'react'], [
      'alone',
      'shared',
    ] as const);
    const binned = new Binned(dice, letter);
    const [path, target] = [pattern.replace('?', letter), dice.int(0, 2)];
    const explicit = pattern === 'nbins?' ? binned.count() : binned.bins(PART_SETS.at(-1)!);
    const figure = arranged(dice, binned, kind, (at) => (at === target ? explicit : {}));
    if (method === 'restyle') return { figure, calls: [call('restyle', path, null, [target])] };
    const data = figure.data.with(target, withValue(figure.data[target]!, path, null));
    return { figure, calls: [call('react', data, figure.layout)] };
  },
};

/** A click needs a painted plot, which is slow, so most cases make the `restyle` that it makes. */
export const legendToggles: Suite = {
  name: 'legend-toggles',
  runs: 18,
  make(dice, run) {
    const [target, letter, how] = nth(run, [0, 1, 2], LETTERS, ['restyle', 'restyle', 'click']);
    const binned = new Binned(dice, letter, ['integers', 'reals', 'dates']);
    const figure = arranged(dice, binned, 'shared', () => ({
      ...dice.maybe(0.15, binned.count()),
    }));
    const toggle = (visible: unknown): Call =>
      how === 'click' ? call('toggleLegend', target) : call('restyle', 'visible', visible, target);
    return { figure, calls: [toggle('legendonly'), toggle(true)] };
  },
};

/** Three histograms, each with the settings made for it. */
function arranged(
  dice: Dice,
  binned: Binned,
  kind: (typeof ARRANGEMENTS)[number],
  settings: (at: number) => Trace,
): Figure {
  const across: Letter = otherLetter(binned.letter);
  const data = dice.list(3, (at): Trace => {
    const trace = { ...binned.histogram(), ...settings(at) };
    if (kind === 'alone' && at > 0) trace[`${across}axis`] = `${across}${at + 1}`;
    if (kind !== 'grids') return trace;
    const type = dice.pick(['histogram2d', 'histogram2dcontour']);
    const bins = dice.maybe(0.5, { [`${across}bins`]: { size: 3 } });
    return { ...trace, type, [across]: dice.list(30, () => dice.int(0, 9)), ...bins };
  });
  return {
    data,
    layout: binned.layout(kind === 'overlaid' ? 'overlay' : dice.pick(SHARING_MODES)),
  };
}

function newSamples(binned: Binned, { data }: Figure): Call {
  return call('restyle', { [binned.letter]: data.map(() => binned.samples()) });
}
