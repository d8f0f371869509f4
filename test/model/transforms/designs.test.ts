// No release can judge these designs, so each is held to the shipped form that means the same.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import ohlc from '../../../examples/plugins/ohlc.js';
import { exactly } from '../../../properties/generators/columns.js';
import {
  shapedTrace,
  transformedFigure,
} from '../../../properties/generators/transformed-figures.js';
import { filterTransform } from '../../../properties/generators/transforms.js';
import { asColumn } from '../../../src/figure/arrays.js';
import { getPath } from '../../../src/figure/path.js';
import {
  expandTransforms,
  invertTransforms,
  migrate,
  registerTransform,
} from '../../../src/index.js';
import { flattenTransforms } from '../../../src/model/transforms/flatten/flatten.js';
import { runs } from '../../support/runs.js';
import {
  after,
  aggregate,
  figureOf,
  groupby,
  letters,
  x,
  y,
} from '../../migrate/rules/transforms/support.js';

const holds = (...args) => fc.assert((fc.property as any)(...args), runs(60));
const withoutMetadata = (expanded) =>
  expanded.map(({ trace: { metadata, ...trace }, ...rest }) => ({ trace, ...rest }));

/** The figure with the arrays of its transforms moved elsewhere, wherever `move` gives a name for them. */
function withArraysMoved(figure, move) {
  const moved = structuredClone(figure);
  for (const trace of moved.data) {
    (trace.transforms ?? []).forEach((transform, at) => {
      const key = 'groups' in transform ? 'groups' : 'target';
      if (Array.isArray(transform[key])) move({ trace, transform, key, at, figure: moved });
    });
  }
  return moved;
}

describe('point metadata', () => {
  const intoMetadata = ({ trace, transform, key, at }) => {
    // An aggregate leaves the arrays of later transforms as they are; metadata goes with its points.
    const isAggregated = trace.transforms.slice(0, at).some(({ type }) => type === 'aggregate');
    if (isAggregated && transform.type !== 'groupby') return;
    trace.metadata = [...(trace.metadata ?? []), { name: `m${at}`, values: transform[key] }];
    transform[key] = `metadata.m${at}`;
  };

  test('is equal to writing the array in place', () => {
    holds(transformedFigure(), (figure) => {
      const named = withArraysMoved(figure, intoMetadata);
      expect(withoutMetadata(expandTransforms(named))).toEqual(expandTransforms(figure));
    });
  });

  test('travels with its points as customdata does', () => {
    holds(transformedFigure(), (figure) => {
      const data = figure.data.map((trace) => {
        const values = Array.from({ length: 30 }, (_, row) => `row ${row}`);
        return { ...trace, ids: values, metadata: [{ name: 'row', values }] };
      });
      for (const { trace } of expandTransforms({ ...figure, data })) {
        expect(getPath(trace, 'metadata[0].values')).toEqual(trace.ids);
      }
    });
  });

  test('can be aggregated, and then filtered by', () => {
    const trace = { x, metadata: [{ name: 'size', values: y }] };
    const figure = figureOf(
      trace,
      aggregate('metadata.size', 'sum'),
      after(5, { target: 'metadata.size' }),
    );
    expect(expandTransforms(figure)[0].trace).toEqual({
      x: [1, 6],
      metadata: [{ name: 'size', values: [12, 9] }],
    });
  });

  test('updates the result when a control changes it', () => {
    const figure = figureOf(
      { y, metadata: [{ name: 'n', values: x }] },
      after(4, { target: 'metadata.n' }),
    );
    const button = { args: ['metadata[0].values', [x.toReversed()]] };
    const result = migrate({ ...figure, layout: { updatemenus: [{ buttons: [button] }] } });
    expect(result.figure.data[0].y).toEqual([5, 9]);
    expect(getPath(result.figure, 'layout.updatemenus[0].buttons[0].args[0].y')).toEqual([[3, 1]]);
  });
});

describe('shared columns', () => {
  const shared = (figure, suffix) => {
    const dataset: any[] = [];
    const share = (holder, key) => {
      dataset.push({ id: `c${dataset.length}`, values: holder[key] });
      delete holder[key];
      holder[key + suffix] = dataset.at(-1).id;
    };
    const moved = withArraysMoved(figure, ({ transform, key }) => share(transform, key));
    for (const trace of moved.data)
      for (const key of ['x', 'y', 'text']) if (asColumn(trace[key])) share(trace, key);
    return { moved, dataset };
  };
  const withoutSources = (data) => data.map(({ xsrc, ysrc, textsrc, ...trace }) => trace);

  test('migrate as the arrays in place do: by id or by src key, in the figure or given beside it', () => {
    holds(
      transformedFigure(),
      fc.constantFrom('', 'src'),
      fc.boolean(),
      (figure, suffix, isOwn) => {
        const { moved, dataset } = shared(figure, suffix);
        const only = ['shared-columns', 'transforms'];
        const result = isOwn
          ? migrate({ ...moved, dataset }, { only })
          : migrate(moved, { only, dataset });
        const inPlace = migrate(figure, { only });
        expect(withoutSources(result.figure.data)).toEqual(inPlace.figure.data);
        expect(result.figure.layout).toEqual(inPlace.figure.layout);
      },
    );
  });

  test('are never copied just for being shared', () => {
    const data = [
      { y: 'c' },
      { ysrc: 'c', marker: { size: 'c' } },
      { y: 'c', transforms: [after(0, { enabled: false })] },
    ];
    const traces = expandTransforms({ data, dataset: [{ id: 'c', values: y }] }).map(
      ({ trace }) => trace,
    );
    for (const column of [...traces.map((trace) => trace.y), getPath(traces[1], 'marker.size')])
      expect(column).toBe(y);
  });

  test('are written into frames and buttons too, and leave the dataset once they are used', () => {
    const dataset = [
      { id: 'a', values: x },
      { id: 'b', values: y },
      { id: 'unused', values: [] },
    ];
    const layout = { updatemenus: [{ buttons: [{ args: ['y', 'b'] }, { args: [{ y: ['a'] }] }] }] };
    expect(
      migrate({ data: [{ y: 'a' }], layout, frames: [{ data: [{ y: 'b' }] }], dataset }).figure,
    ).toEqual({
      data: [{ y: x }],
      layout: { updatemenus: [{ buttons: [{ args: ['y', [y]] }, { args: [{ y: [x] }] }] }] },
      frames: [{ data: [{ y }] }],
      dataset: [dataset[2]],
    });
  });
});

describe('the inverse', () => {
  const grouped = transformedFigure().filter(({ data }) =>
    data.every(
      ({ transforms = [] }: any) => transforms.filter(({ type }) => type === 'groupby').length < 2,
    ),
  );

  test('expands to the same traces, with their colours written out', () => {
    holds(grouped, (figure) => {
      const inverted = invertTransforms(figure);
      const [before, after] = [figure, inverted].map((one) => flattenTransforms(one));
      expect(after.figure.data).toMatchObject(before.figure.data);
      expect(invertTransforms(inverted)).toEqual(inverted);
    });
  });

  test("folds a panel's edits into the styles of their groups", () => {
    holds(grouped, fc.nat(), (figure, choice) => {
      const edited = expandTransforms(invertTransforms(figure));
      const groups = edited.filter((one) => 'group' in one);
      fc.pre(groups.length > 0);
      Object.assign(groups[choice % groups.length].trace, {
        opacity: 0.25,
        hoverlabel: { bgcolor: 'gold' },
      });
      expect(expandTransforms(invertTransforms(figure, edited))).toEqual(edited);
    });
  });

  test('writes the name and colour that each group resolved to', () => {
    const { data } = invertTransforms(figureOf({ type: 'bar', y }, groupby({ groups: [1, 2] })));
    expect(getPath(data[0], 'transforms[0].styles')).toEqual([
      { target: '1', value: { name: '1', marker: { color: '#1f77b4' } } },
      { target: '2', value: { name: '2', marker: { color: '#ff7f0e' } } },
    ]);
  });

  test('refuses traces that share a group, since they cannot have styles of their own', () => {
    const twice = figureOf({ y }, groupby(), groupby({ groups: [1, 1, 1, 1, 1, 1] }));
    expect(() => invertTransforms(twice)).toThrow(/cannot be inverted/);
  });
});

test("grouping by a filter's outcome is equal to grouping by an array of true and false", () => {
  const filtered = shapedTrace('category', ['scatter', 'bar']).chain(({ trace, shape }) =>
    fc.tuple(fc.constant({ ...trace, visible: true }), filterTransform(shape)),
  );
  holds(filtered, ([trace, { target, operation, value }]) => {
    const condition = { target, operation, value };
    const [{ rows }] = expandTransforms(
      figureOf(trace, { type: 'filter', ...condition, preservegaps: true }),
    );
    const values = asColumn(target) ?? getPath(trace, target);
    const outcomes = rows.map((behind) => `${behind.length > 0}`);
    const style = { name: 'kept' };
    const byOutcome = groupby({ groups: condition, styles: [{ target: true, value: style }] });
    const byArray = groupby({ groups: outcomes, styles: [{ target: 'true', value: style }] });
    // A target that the trace does not draw makes a filter keep everything, and a groupby do nothing.
    fc.pre(Boolean(values) && 'group' in expandTransforms(figureOf(trace, byOutcome))[0]);
    expect(expandTransforms(figureOf(trace, byOutcome))).toEqual(
      expandTransforms(figureOf(trace, byArray)),
    );
  });
});

describe('the example plugin, which builds traces of another type', () => {
  registerTransform(ohlc, expect.fail);
  const prices = fc
    .integer({ min: 1, max: 8 })
    .chain((rows) =>
      fc.record(
        Object.fromEntries(
          ['open', 'high', 'low', 'close'].map((key) => [key, exactly(fc.nat(9), rows)]),
        ),
      ),
    );

  test('has the boxes that filters on plain box traces give', () => {
    holds(prices, fc.nat(8), ({ open, high, low, close }, first) => {
      const days = open.map((_, day) => day);
      const recent = { type: 'filter', target: days, operation: '>=', value: first };
      const built = expandTransforms(
        figureOf({ x: days }, recent, { type: 'ohlc', open, high, low, close }),
      );
      const change = close.map((price, day) => price - open[day]);
      const side = (operation, q1, q3) => ({
        ...{ type: 'box', x: days, lowerfence: low, q1, median: close, q3, upperfence: high },
        transforms: [recent, { type: 'filter', target: change, operation, value: 0 }],
      });
      const shipped = expandTransforms({ data: [side('>=', open, close), side('<', close, open)] });
      expect(built).toMatchObject(shipped.map(({ trace, rows }) => ({ trace, rows })));
    });
  });

  test('migrates, also to plotly.js 2, and follows a groupby', () => {
    const figure = figureOf({ x }, groupby({ groups: letters.slice(0, 2) }), {
      type: 'ohlc',
      open: x,
      high: y,
      low: x,
      close: y,
    });
    const { status, figure: plain } = migrate(figure, { to: 2 });
    expect(status).toBe('migrated');
    expect(plain.data.map(({ type, name, x }) => [type, name, x])).toEqual([
      ['box', 'a rising', [1]],
      ['box', 'a falling', [null]],
      ['box', 'b rising', [null]],
      ['box', 'b falling', [2]],
    ]);
  });
});
