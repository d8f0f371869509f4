import fc from 'fast-check';
import { setPath } from '../../src/figure/path.js';
import type { Figure, Trace } from '../../src/figure/types.js';
import { columnKind, exactly, pointColumn, sometimes, type ColumnKind } from './columns.js';
import { transformChain, type TraceShape } from './transforms.js';

/** For each trace type, the arrays that place its points. `any` takes the kind of the figure's axis. */
const COORDINATES: Record<string, Record<string, ColumnKind | 'any'>[]> = {
  scatter: [{ x: 'any', y: 'number' }, { x: 'any', y: 'number' }, { y: 'number' }],
  bar: [{ x: 'any', y: 'number' }, { x: 'any', y: 'number' }, { y: 'number' }],
  box: [{ x: 'any', y: 'number' }, { y: 'number' }],
  violin: [{ x: 'any', y: 'number' }],
  histogram: [{ x: 'any' }],
  scattergl: [{ x: 'any', y: 'number' }],
  waterfall: [{ x: 'any', y: 'number' }],
  pie: [{ labels: 'category', values: 'number' }],
  scatterpolar: [{ r: 'number', theta: 'number' }],
  scatter3d: [{ x: 'any', y: 'number', z: 'number' }],
  scattergeo: [{ lon: 'number', lat: 'number' }],
  ohlc: [{ x: 'any', open: 'number', high: 'number', low: 'number', close: 'number' }],
};

/** Scatter and bar traces come up most, as they do in real figures. */
export const TRACE_TYPES = [
  ...Object.keys(COORDINATES),
  ...Array<string>(9).fill('scatter'),
  ...Array<string>(4).fill('bar'),
];

export interface TransformedFigureOptions {
  /** Default: all of `TRACE_TYPES`. */
  types?: readonly string[];
  /** Default: `transformChain`. */
  chain?: (shape: TraceShape) => fc.Arbitrary<unknown[]>;
}

/** A trace without transforms, and what a transform needs to know of it. */
export function shapedTrace(
  axis: ColumnKind,
  types: readonly string[] = TRACE_TYPES,
): fc.Arbitrary<{ trace: Trace; shape: TraceShape }> {
  const rows = fc.oneof(
    { weight: 6, arbitrary: fc.integer({ min: 1, max: 9 }) },
    { weight: 1, arbitrary: fc.integer({ min: 18, max: 24 }) },
  );
  return fc
    .tuple(fc.constantFrom(...types), rows)
    .chain(([type, count]) => fc.tuple(fc.constant(type), fc.constant(count), arraysOf(type, axis)))
    .chain(([type, count, arrays]) => {
      const columns = Object.entries(arrays).map(([path, kind]) =>
        pointColumn(kind, count).map((values) => [path, values] as const),
      );
      return fc.tuple(stylesOf(type, count), ...columns).map(([style, ...filled]) => {
        const trace: Trace = { type, ...structuredClone(style) };
        for (const [path, values] of filled) setPath(trace, path, values);
        return { trace, shape: { rows: count, arrays } };
      });
    });
}

function arraysOf(type: string, axis: ColumnKind): fc.Arbitrary<Record<string, ColumnKind>> {
  const extras: [string, ColumnKind][] = [['customdata', 'number']];
  if (type !== 'histogram') extras.push(['text', 'category']);
  if (/^(scatter|bar)/.test(type)) extras.push(['marker.color', 'number']);
  if (type.startsWith('scatter')) extras.push(['marker.size', 'number']);
  if (type === 'scatter' || type === 'bar') extras.push(['error_y.array', 'number']);
  return fc
    .tuple(
      fc.constantFrom(...COORDINATES[type]!),
      fc.subarray(extras, { maxLength: Math.min(2, extras.length) }),
    )
    .map(([placing, chosen]) =>
      Object.fromEntries([
        ...Object.entries(placing).map(([path, kind]) => [path, kind === 'any' ? axis : kind]),
        ...chosen,
      ]),
    );
}

function stylesOf(type: string, rows: number): fc.Arbitrary<Trace> {
  const general = {
    name: fc.constantFrom('first', 'second'),
    uid: fc.constantFrom('u', 'v'),
    visible: fc.constantFrom(true, false, 'legendonly'),
  };
  if (type === 'pie') return sometimes({}, general, 6);
  const selectedpoints = fc.uniqueArray(fc.nat(rows), { maxLength: 4 });
  const marker = fc.constant({ color: 'purple' });
  if (type !== 'scatter') return sometimes({}, { ...general, selectedpoints, marker }, 6);
  const mode = fc.constantFrom('markers', 'lines', 'lines+markers', 'markers+text');
  const line = fc.constant({ color: 'teal' });
  const area = { fill: fc.constant('tozeroy'), ids: exactly(fc.constantFrom('a', 'b', 'c'), rows) };
  return fc
    .tuple(
      sometimes({}, { ...general, selectedpoints, marker, line, ...area }, 7),
      sometimes({}, { mode }, 2),
    )
    .map((parts) => Object.assign({}, ...parts));
}

function transformedTrace(
  axis: ColumnKind,
  { types, chain = transformChain }: TransformedFigureOptions = {},
): fc.Arbitrary<Trace> {
  return shapedTrace(axis, types).chain(({ trace, shape }) =>
    chain(shape).map((transforms) => ({ ...trace, transforms })),
  );
}

/** The settings of a layout that transforms, or the traces they make, depend on. */
export const transformLayout: fc.Arbitrary<Record<string, unknown>> = sometimes(
  {},
  {
    barmode: fc.constantFrom('stack', 'overlay'),
    colorway: fc.constant(['red', 'green', 'blue']),
    xaxis: fc.constantFrom(
      { categoryorder: 'category ascending' },
      { categoryorder: 'category descending' },
      { categoryarray: ['yew', 'elm', 'oak'] },
      { type: 'category' },
    ),
    template: fc.constant({ data: { scatter: [{ opacity: 0.9 }, { line: { dash: 'dot' } }] } }),
  },
  7,
);

/** One to three traces, of which at least one has transforms. */
export function transformedFigure(options: TransformedFigureOptions = {}): fc.Arbitrary<Figure> {
  return columnKind.chain((axis) => {
    const plain = shapedTrace(axis, options.types).map(({ trace }) => trace);
    const transformed = transformedTrace(axis, options);
    const neighbours = fc.array(fc.oneof(plain, transformed), { maxLength: 1 });
    return fc
      .tuple(neighbours, transformed, neighbours, transformLayout)
      .map(([before, trace, after, layout]) => ({ data: [...before, trace, ...after], layout }));
  });
}
