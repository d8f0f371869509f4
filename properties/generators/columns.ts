import fc from 'fast-check';

export type ColumnKind = 'number' | 'date' | 'category';

const WORDS = ['oak', 'ash', 'elm', 'fir', 'yew', 'Ash'];

/** Few distinct values, so that groups have members and filters have something to match. */
export const VALUES: Record<ColumnKind, fc.Arbitrary<unknown>> = {
  number: fc.oneof(
    { weight: 8, arbitrary: fc.integer({ min: -2, max: 6 }) },
    { weight: 2, arbitrary: fc.constantFrom(0.5, 2.25, 10, 21, 100) },
    { weight: 1, arbitrary: fc.constantFrom('1', '3', '12') },
  ),
  date: fc.constantFrom(
    ...['2020-01-01', '2020-01-02', '2020-01-15', '2020-02-29', '2020-03', '2021-07-04 12:30'],
  ),
  category: fc.oneof(
    { weight: 12, arbitrary: fc.constantFrom(...WORDS) },
    { weight: 1, arbitrary: fc.constantFrom<unknown>(1, '1', '') },
  ),
};

export const columnKind: fc.Arbitrary<ColumnKind> = fc.constantFrom(
  ...(['number', 'number', 'category', 'date'] as const),
);

/** Mostly `rows` values of one kind. Some columns have gaps, another length, or are typed. */
export function pointColumn(kind: ColumnKind, rows: number): fc.Arbitrary<ArrayLike<unknown>> {
  const whole = exactly(VALUES[kind], rows);
  const withGaps = exactly(fc.option(VALUES[kind], { freq: 4 }), rows);
  const ragged = fc.array(VALUES[kind], { minLength: Math.max(1, rows - 3), maxLength: rows + 2 });
  const typed = whole.map((values) =>
    kind === 'number' ? Float64Array.from(values, Number) : values,
  );
  return fc.oneof<fc.WeightedArbitrary<ArrayLike<unknown>>[]>(
    { weight: 10, arbitrary: whole },
    { weight: 3, arbitrary: withGaps },
    { weight: 1, arbitrary: ragged },
    { weight: 1, arbitrary: typed },
  );
}

export function exactly<T>(item: fc.Arbitrary<T>, length: number): fc.Arbitrary<T[]> {
  return fc.array(item, { minLength: length, maxLength: length });
}

/** An object in which each key of `rare` is present about once in `oneIn`. */
export function sometimes(
  always: Record<string, fc.Arbitrary<unknown>>,
  rare: Record<string, fc.Arbitrary<unknown>>,
  oneIn = 4,
): fc.Arbitrary<Record<string, unknown>> {
  const optional = Object.entries(rare).map(([key, arbitrary]) => [
    key,
    fc.oneof({ weight: oneIn - 1, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary }),
  ]);
  return fc
    .record({ ...always, ...Object.fromEntries(optional) })
    .map((record) => Object.fromEntries(Object.entries(record).filter(([, v]) => v !== undefined)));
}
