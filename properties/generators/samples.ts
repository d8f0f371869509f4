// Samples of every kind that a histogram takes, with bounds and sizes that suit them.
import fc from 'fast-check';
import { addMonths, DAY, formatDate, HOUR } from '../../src/model/axis/dates.js';
import '../../src/model/axis/world-calendars.js';
import type { Attributes } from '../../src/figure/types.js';

export const SAMPLE_KINDS = [
  'integers',
  'decimals',
  'reals',
  'numeric-strings',
  'typed',
  'bdata',
  'log',
  'dates',
  'calendar-dates',
  'categories',
  'multicategory',
] as const;
export type SampleKind = (typeof SAMPLE_KINDS)[number];

/** What the traces along one axis draw from, so that their samples and bins overlap. */
export interface SampleDomain {
  kind: SampleKind;
  /** A value for `x` or `y`. */
  samples: fc.Arbitrary<unknown>;
  /** Values for `xbins`. Many samples lie exactly on the edges that these make. */
  start: fc.Arbitrary<unknown>;
  end: fc.Arbitrary<unknown>;
  size: fc.Arbitrary<unknown>;
  /** What the axis must say for the samples to be read as this kind. */
  axis?: Attributes;
  calendar?: string;
}

const CALENDARS = ['islamic', 'hebrew', 'persian', 'julian', 'coptic', 'chinese', 'thai', 'nepali'];
const TREES = ['oak', 'elm', 'ash', 'fir', 'yew', 'lime', 'pine'];

export function scales(kinds: readonly SampleKind[] = SAMPLE_KINDS): fc.Arbitrary<SampleDomain> {
  return fc.constantFrom(...kinds).chain(scalesOf);
}

/** Places from 0 to 40, with null for a gap: one value, a few, a narrow heap or a wide spread. */
function places({ gaps = true, whole = true } = {}): fc.Arbitrary<(number | null)[]> {
  const between = (min: number, max: number): fc.Arbitrary<number> =>
    whole
      ? fc.integer({ min, max })
      : fc.noBias(fc.integer({ min: min * 997, max: max * 997 })).map((n) => n / 997);
  const list = (item: fc.Arbitrary<number>, maxLength: number): fc.Arbitrary<number[]> =>
    fc.array(item, { minLength: 2, maxLength, size: 'max' });
  const values = fc.oneof(
    { weight: 4, arbitrary: list(between(0, 12), 8) },
    { weight: 4, arbitrary: list(between(0, 40), 30) },
    { weight: 1, arbitrary: list(between(18, 21), 40) },
    {
      weight: 2,
      arbitrary: fc
        .tuple(between(0, 40), fc.integer({ min: 1, max: 3 }))
        .map(([value, count]) => Array<number>(count).fill(value)),
    },
  );
  if (!gaps) return values;
  const holed = fc
    .tuple(values, fc.nat(8))
    .map(([all, at]) => (all as (number | null)[]).toSpliced(at, 0, null));
  return fc.oneof({ weight: 6, arbitrary: values }, { weight: 1, arbitrary: holed });
}

function scalesOf(kind: SampleKind): fc.Arbitrary<SampleDomain> {
  if (kind === 'dates') return dateScales(kind, undefined);
  if (kind === 'calendar-dates')
    return fc.constantFrom(...CALENDARS).chain((name) => dateScales(kind, name));
  if (kind === 'categories' || kind === 'multicategory') return categoryScales(kind);
  const units =
    kind === 'integers' ? [1, 1, 5, 100] : kind === 'decimals' ? [0.1, 0.25, 0.01] : [1, 0.5, 30];
  const origins = kind === 'log' ? [1, 50] : [0, 0, -20, 1000];
  return fc
    .tuple(fc.constantFrom(...units), fc.constantFrom(...origins))
    .map(([unit, origin]) => numberScale(kind, unit, origin));
}

function numberScale(kind: SampleKind, unit: number, origin: number): SampleDomain {
  const at = (place: number): number => Number(((origin + place) * unit).toPrecision(10));
  const values = places({ whole: kind !== 'reals' }).map((all) =>
    all.map((place) => (place === null ? null : at(place))),
  );
  const size = fc
    .constantFrom(2, 1, 4, 5, 10, 3, 0.5)
    .map((count) => Number((count * unit).toPrecision(10)));
  const start = fc.constantFrom(0, -2, 4, 1, -0.5, 10).map(at);
  const end = fc.constantFrom(40, 12, 20, 44, 9).map(at);
  if (kind === 'log') {
    const exponent = (value: number): number => Math.log10(Math.max(value, unit));
    return {
      kind,
      samples: values,
      start: start.map(exponent),
      end: end.map(exponent),
      size,
      axis: { type: 'log' },
    };
  }
  if (kind !== 'numeric-strings') return { kind, samples: stored(kind, values), start, end, size };
  const spelt = (value: fc.Arbitrary<number>): fc.Arbitrary<unknown> =>
    fc.oneof(value, value.map(String));
  const samples = fc
    .tuple(values, fc.constantFrom('_', '_', '$_', ' _%'))
    .map(([all, form]) =>
      all.map((value) => (value === null ? '' : form.replace('_', String(value)))),
    );
  return { kind, samples, start: spelt(start), end: spelt(end), size: spelt(size) };
}

function stored(kind: SampleKind, values: fc.Arbitrary<(number | null)[]>): fc.Arbitrary<unknown> {
  if (kind !== 'typed' && kind !== 'bdata') return values;
  return fc.tuple(values, fc.constantFrom('f8', 'f4', 'i4')).map(([all, dtype]) => {
    const Typed = { f8: Float64Array, f4: Float32Array, i4: Int32Array }[dtype];
    const typed = new Typed(all.map((value) => value ?? NaN));
    if (kind === 'typed') return typed;
    return { dtype, bdata: btoa(String.fromCharCode(...new Uint8Array(typed.buffer))) };
  });
}

function dateScales(kind: SampleKind, calendar: string | undefined): fc.Arbitrary<SampleDomain> {
  const origin = Date.UTC(2020, 0, 1);
  const paces: [at: (place: number) => number, sizes: unknown[]][] = [
    [(place) => origin + place * DAY, [2 * DAY, DAY, 7 * DAY, 'M1']],
    [(place) => origin + place * HOUR, [2 * HOUR, 6 * HOUR, DAY]],
    [(place) => origin + place * 11 * DAY + place * HOUR, ['M1', 'M3', 14 * DAY]],
    [(place) => addMonths(origin, place, calendar), ['M1', 'M2', 'M6', 'M12']],
    [(place) => addMonths(origin, 12 * (place - 20), calendar), ['M12', 'M60']],
  ];
  return fc.tuple(fc.constantFrom(...paces), fc.boolean()).map(([[at, sizes], iso]) => {
    const date = (place: number): string =>
      formatDate(at(place), calendar)!.replace(' ', iso ? 'T' : ' ');
    return {
      kind,
      calendar,
      samples: places().map((all) => all.map((place) => (place === null ? null : date(place)))),
      start: fc.constantFrom(0, -2, 4, 1).map(date),
      end: fc.constantFrom(40, 12, 20, 44).map(date),
      size: fc.constantFrom(...sizes),
    };
  });
}

function categoryScales(kind: SampleKind): fc.Arbitrary<SampleDomain> {
  const name = (place: number | null): unknown =>
    place === null ? null : TREES[place % TREES.length];
  const samples = places().map((all) =>
    kind === 'categories'
      ? all.map(name)
      : [all.map((place) => (place! % 2 ? 'north' : 'south')), all.map(name)],
  );
  const orders = [
    { categoryorder: 'category ascending' },
    { categoryorder: 'category descending' },
    { categoryarray: ['fir', 'box', 'oak'] },
  ];
  const axis = fc.option(fc.constantFrom<Attributes>(...orders), { nil: undefined, freq: 2 });
  return axis.map((settings) => ({
    kind,
    samples,
    start: fc.constantFrom(-0.5, 0.5, 0),
    end: fc.constantFrom(6.5, 2.5, 4),
    size: fc.constantFrom(1, 1, 1, 2),
    axis: kind === 'categories' ? settings : undefined,
  }));
}
