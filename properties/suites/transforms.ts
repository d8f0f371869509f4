// Each transform on its own, with values on every boundary and gaps in every place.
import type { Attributes, Trace } from '../../src/figure/types.js';
import { transformedFigure } from '../generators/transformed-figures.js';
import { FUNCTIONS, OPERATIONS } from '../generators/transforms.js';
import type { Case, Suite } from '../types.js';
import { nth, type Dice } from '../dice.js';
import { call, LETTERS } from './parts.js';
import { sequenceOf, traceMoves, type CallMaker } from './sequences.js';

/** Five values of each kind. Sorting them as text, or by length, gives another order. */
const VALUES = {
  numbers: [-3, 0, 9, 10.5, 100],
  texts: ['-3', '0', 9, '10.5', '100'],
  dates: ['1999-12-31', '2020-01', '2020-01-01 12:00', '2020-02-29', '2021-07-04'],
  categories: ['oak', 'ash', 'yew', 'elm', 'fir'],
};
type Kind = keyof typeof VALUES;
const KINDS = Object.keys(VALUES) as Kind[];
/** Where a transform finds its values: on an axis, in another attribute, or in itself. */
const PLACES = ['x', 'customdata', 'own'] as const;

/** A trace whose arrays all differ from row to row, so that any slip between them shows. */
function tableOf(dice: Dice, rows: number): Trace {
  const column = <T>(value: (row: number) => T): T[] => dice.list(rows, value);
  return {
    ...(dice.chance(0.75) ? { type: 'scatter', mode: 'markers' } : { type: 'bar' }),
    x: column((row) => row + 1),
    y: column((row) => 10 * row + dice.int(1, 9)),
    ...dice.maybe(0.5, { text: column((row) => `row ${row}`) }),
    ...dice.maybe(0.3, { marker: { opacity: column((row) => (row + 1) / 100) } }),
    ...dice.maybe(0.2, { selectedpoints: [0, dice.int(1, rows)] }),
  };
}

/** A trace that holds these values, and the `target` that finds them. */
function holding(dice: Dice, values: unknown[], place: (typeof PLACES)[number]): [Trace, unknown] {
  const trace = tableOf(dice, values.length);
  return place === 'own' ? [trace, values] : [{ ...trace, [place]: values }, place];
}

function figureOf(data: Trace[]): Case {
  return { figure: { data }, calls: [] };
}

export const filters: Suite = {
  name: 'filters',
  runs: 36,
  needsTransforms: true,
  make(dice, run) {
    const [kind, place, form] = nth(run, KINDS, PLACES, ['pair', 'single', 'odd'] as const);
    const values: unknown[] = VALUES[kind];
    return figureOf(
      OPERATIONS.map((operation) => {
        // Categories count in the order first seen, which is that of the list.
        const rows = [...values, ...dice.shuffled([...values.slice(1, 4), null])];
        const [trace, target] = holding(dice, rows, place);
        const value = {
          pair: [values[1], values[3]],
          single: values[2],
          odd: dice.shuffled(values),
        }[form];
        const settings = form === 'odd' ? oddFilter(dice, kind, target) : {};
        const filter = { type: 'filter', target, operation, value, ...settings.filter };
        if (dice.chance(0.25)) Object.assign(filter, { preservegaps: true });
        return { ...trace, ...settings.trace, transforms: [filter] };
      }),
    );
  },
};

function oddFilter(dice: Dice, kind: Kind, target: unknown): Record<string, Attributes> {
  const calendars: Record<string, Attributes>[] = [
    { filter: { valuecalendar: 'julian' } },
    { filter: { targetcalendar: 'julian' } },
    { trace: { xcalendar: 'julian' } },
  ];
  const cut = Array.isArray(target) ? [target.slice(0, 6), [...target, ...target], []] : ['none'];
  const others: Record<string, Attributes>[] = [
    { filter: { enabled: false } },
    { filter: { operation: undefined } },
    { filter: { value: undefined } },
    { filter: { target: dice.pick<unknown>(cut) } },
    {},
  ];
  return dice.pick(kind === 'dates' && dice.chance(0.7) ? calendars : others);
}

export const aggregates: Suite = {
  name: 'aggregates',
  runs: 24,
  needsTransforms: true,
  make(dice, run) {
    const [kind, place, target] = nth(run, KINDS, PLACES, ['y', 'hovertext']);
    const funcs = [
      ...FUNCTIONS.map((func) => ({ func })),
      { func: 'stddev', funcmode: 'population' },
      {},
    ];
    return figureOf(
      funcs.map((func) => {
        const [keys, values] = groupsWithGaps(dice, VALUES[kind]);
        const [trace, groups] = holding(dice, keys, place);
        const others = dice.pick([
          [],
          [{ target, func: 'last' }],
          [{ target: 'marker.size', func: 'count' }],
          [{ target: 'text', func: 'last', enabled: dice.chance(0.5) }],
        ]);
        const aggregate = {
          type: 'aggregate',
          groups,
          aggregations: [{ target, ...func }, ...others],
          ...dice.maybe(0.04, dice.pick([{ groups: 'none' }, { aggregations: undefined }])),
        };
        return { ...trace, [target]: values, transforms: [aggregate] };
      }),
    );
  },
};

/** Interleaved groups: of odd and even sizes, with gaps first, inside and last, all gaps, and one. */
function groupsWithGaps(dice: Dice, values: unknown[]): [keys: unknown[], values: unknown[]] {
  const patterns = ['1201', '_0241', '3_1_42', '4130_', '__', '2', '03311', '00', '_4'];
  const queues = patterns.map((pattern) =>
    [...pattern].map((digit) => (digit === '_' ? dice.pick([null, '']) : values[Number(digit)])),
  );
  const turns = dice.shuffled(queues.flatMap((queue, group) => queue.map(() => group)));
  return [turns.map((group) => `key ${group}`), turns.map((group) => queues[group]!.shift())];
}

export const sorts: Suite = {
  name: 'sorts',
  runs: 12,
  needsTransforms: true,
  make(dice, run) {
    const [kind, place] = nth(run, KINDS, PLACES);
    const values: unknown[] = VALUES[kind];
    return figureOf(
      dice.list(9, (at) => {
        const [order, extra] = nth(
          at,
          ['ascending', 'descending', undefined],
          [[], values, [null, null]],
        );
        const [trace, target] = holding(dice, dice.shuffled([...values, ...extra]), place);
        const cut = Array.isArray(target) && dice.chance(0.3) ? target.slice(1) : target;
        const idle = dice.pick([{ enabled: false }, { target: 'none' }]);
        const sort = { type: 'sort', target: cut, order, ...dice.maybe(0.15, idle) };
        return { ...trace, transforms: [sort] };
      }),
    );
  },
};

export const groupbys: Suite = {
  name: 'groupbys',
  runs: 24,
  needsTransforms: true,
  make(dice, run) {
    const formats = [undefined, '%{trace}: %{group}', 'group %{group}'];
    const [count, nameformat, kind] = nth(run, [1, 4], formats, KINDS);
    return figureOf(
      dice.list(count, (at) => {
        const trace = { ...tableOf(dice, 8), ...dice.maybe(0.5, { name: `table ${at}` }) };
        if (at === 2)
          return { ...trace, ...dice.maybe(0.5, { visible: dice.pick([false, 'legendonly']) }) };
        return { ...trace, transforms: [{ ...groupbyOf(dice, kind, 8), nameformat }] };
      }),
    );
  },
};

function groupbyOf(dice: Dice, kind: Kind, rows: number): Attributes {
  const keys: unknown[] = dice.shuffled<unknown>(VALUES[kind]).slice(0, 4);
  const looks = [
    { name: 'styled' },
    { name: '' },
    { marker: { color: '#123456' } },
    { visible: 'legendonly' },
  ];
  const styles = dice
    .shuffled<unknown>(looks)
    .slice(0, 3)
    .map((value, at) => ({ target: keys[at], value }));
  const groups = dice.shuffled(dice.list(rows, (row) => keys[row] ?? dice.pick(keys)));
  return { type: 'groupby', groups, ...dice.maybe(0.6, { styles }) };
}

const STEPS: ((dice: Dice) => Attributes)[] = [
  (dice) => ({ type: 'filter', target: 'y', operation: dice.pick(['>', '][']), value: [25, 50] }),
  (dice) => ({
    type: 'filter',
    target: dice.list(8, () => dice.int(0, 3)),
    operation: '!=',
    value: 1,
  }),
  (dice) => groupbyOf(dice, 'categories', 8),
  (dice) => ({
    type: 'sort',
    target: dice.pick(['y', dice.shuffled([1, 2, 3, 4, 5, 6, 7, 8])]),
    order: 'descending',
  }),
  (dice) => ({
    type: 'aggregate',
    groups: dice.list(8, () => dice.pick(['a', 'b', 'c'])),
    aggregations: [{ target: 'y', func: dice.pick(['sum', 'max']) }],
  }),
];

/** Each transform after each other one, and sometimes a third. */
export const chains: Suite = {
  name: 'chains',
  runs: STEPS.length ** 2,
  needsTransforms: true,
  make(dice, run) {
    return figureOf(
      dice.list(3, (at) => {
        const transforms = [...nth(run, STEPS, STEPS)].map((step) => step(dice));
        const third = { ...dice.pick(STEPS)(dice), enabled: at === 1 };
        if (at > 0) transforms.splice(dice.int(0, 2), 0, third);
        return { ...tableOf(dice, 8), transforms };
      }),
    );
  },
};

export const anyTransforms: Suite = {
  name: 'any-transforms',
  runs: 80,
  needsTransforms: true,
  make: (dice) => ({
    figure: dice.from(transformedFigure({ types: ['scatter', 'scatter', 'bar'] })),
    calls: [],
  }),
};

/** Samples are binned after the transform, and the groups of a trace share their bins. */
export const histogramsUnderTransforms: Suite = {
  name: 'transformed-histograms',
  runs: STEPS.length * 6,
  needsTransforms: true,
  make(dice, run) {
    const [step, barmode, letter] = nth(run, STEPS, ['stack', 'group', 'overlay'], LETTERS);
    const histogram = (transforms: Attributes[]): Trace => ({
      type: 'histogram',
      [letter]: tableOf(dice, 8).y,
      ...dice.maybe(0.1, { visible: 'legendonly' }),
      transforms: JSON.parse(JSON.stringify(transforms).replaceAll('"y"', `"${letter}"`)),
    });
    const more = (): Attributes[] => dice.list(dice.int(0, 1), () => dice.pick(STEPS)(dice));
    const others = dice.list(dice.int(0, 1), () => histogram(more()));
    const data = dice.shuffled([histogram([step(dice), ...more()]), ...others]);
    return { figure: { data, layout: { barmode } }, calls: [] };
  },
};

export const transformSequences: Suite = {
  name: 'transform-sequences',
  runs: 36,
  needsTransforms: true,
  make(dice, run) {
    const fresh = (): Trace => ({ ...tableOf(dice, 8), transforms: [dice.pick(STEPS)(dice)] });
    const grouped = { ...tableOf(dice, 8), transforms: [groupbyOf(dice, 'categories', 8)] };
    const data = [grouped, ...dice.shuffled([fresh(), tableOf(dice, 8)])];
    const restyling =
      (update: () => Trace): CallMaker =>
      (figure) =>
        call('restyle', update(), [dice.int(0, figure.data.length - 1)]);
    const onType =
      (type: string, update: () => Trace): CallMaker =>
      (figure) => {
        const at = figure.data.findIndex(
          ({ transforms }) => (transforms as Trace[] | undefined)?.[0]?.type === type,
        );
        return at < 0 ? undefined : call('restyle', update(), [at]);
      };
    const moves = [
      restyling(() => ({ name: 'renamed' })),
      restyling(() => ({ opacity: 0.5 })),
      restyling(() => ({ y: [tableOf(dice, 8).y] })),
      restyling(() => ({ visible: dice.pick(['legendonly', false]) })),
      restyling(() => ({ transforms: [fresh().transforms] })),
      onType('groupby', () => ({ 'transforms[0].groups': [groupbyOf(dice, 'numbers', 8).groups] })),
      onType('groupby', () => ({ 'transforms[0]': null })),
      onType('groupby', () => ({ 'transforms[1]': STEPS[0]!(dice) })),
      ...traceMoves(dice, fresh),
    ];
    return sequenceOf(dice, { data }, moves, run);
  },
};
