import fc from 'fast-check';
import type { Attributes } from '../../src/figure/types.js';
import { columnKind, pointColumn, sometimes, VALUES, type ColumnKind } from './columns.js';

/** What a transform needs to know of its trace: the number of rows, and what each array holds. */
export interface TraceShape {
  rows: number;
  arrays: Record<string, ColumnKind>;
}

export const OPERATIONS = '= != < <= > >= [] () [) (] ][ )( ]( )[ {} }{'.split(' ');
export const FUNCTIONS =
  'count sum avg median mode rms stddev min max first last change range'.split(' ');

const disabled = { enabled: fc.constantFrom(true, false) };

/** An attribute of the trace or an array of its own, with the kind of values it holds. */
function target({ rows, arrays }: TraceShape): fc.Arbitrary<[unknown, ColumnKind]> {
  const own = columnKind.chain((kind) => fc.tuple(pointColumn(kind, rows), fc.constant(kind)));
  return fc.oneof(
    { weight: 2, arbitrary: fc.constantFrom(...Object.entries(arrays)) },
    { weight: 1, arbitrary: own },
  );
}

export function filterValue(kind: ColumnKind): fc.Arbitrary<unknown> {
  return fc.oneof(VALUES[kind], fc.array(VALUES[kind], { minLength: 2, maxLength: 3 }));
}

export function filterTransform(shape: TraceShape): fc.Arbitrary<Attributes> {
  return target(shape).chain(([values, kind]) =>
    sometimes(
      {
        type: fc.constant('filter'),
        target: fc.constant(values),
        operation: fc.constantFrom(...OPERATIONS, '>=', '<=', '!='),
        value: filterValue(kind),
      },
      { preservegaps: fc.constant(true), ...disabled },
      8,
    ),
  );
}

function sortTransform(shape: TraceShape): fc.Arbitrary<Attributes> {
  return sometimes(
    {
      type: fc.constant('sort'),
      target: target(shape).map(([values]) => values),
      order: fc.constantFrom('ascending', 'descending'),
    },
    disabled,
    8,
  );
}

function aggregateTransform(shape: TraceShape): fc.Arbitrary<Attributes> {
  const aggregation = sometimes(
    { target: fc.constantFrom(...Object.keys(shape.arrays)), func: fc.constantFrom(...FUNCTIONS) },
    { funcmode: fc.constant('population'), ...disabled },
    6,
  );
  return sometimes(
    {
      type: fc.constant('aggregate'),
      groups: target(shape).map(([values]) => values),
      aggregations: fc.array(aggregation, { maxLength: 3 }),
    },
    disabled,
    8,
  );
}

const groupStyle = sometimes(
  {},
  {
    name: fc.constant('styled'),
    opacity: fc.constant(0.5),
    visible: fc.constantFrom(true, false, 'legendonly'),
    marker: fc.constantFrom({ color: 'black' }, { opacity: 0.4 }, { line: { width: 2 } }),
  },
);

function groupbyTransform({ rows }: TraceShape): fc.Arbitrary<Attributes> {
  return columnKind.chain((kind) => {
    const groups = pointColumn(kind, rows);
    const styles = fc.array(fc.record({ target: VALUES[kind], value: groupStyle }), {
      maxLength: 3,
    });
    return sometimes(
      { type: fc.constant('groupby'), groups },
      { styles, nameformat: fc.constantFrom('%{group}', '%{trace}: %{group}', 'all'), ...disabled },
    );
  });
}

/** One to three transforms of any types, in any order. */
export function transformChain(shape: TraceShape): fc.Arbitrary<Attributes[]> {
  const kinds = [filterTransform, groupbyTransform, aggregateTransform, sortTransform];
  return fc.array(fc.oneof(...kinds.map((kind) => kind(shape))), { minLength: 1, maxLength: 3 });
}
