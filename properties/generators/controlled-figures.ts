import fc from 'fast-check';
import { asColumn } from '../../src/figure/arrays.js';
import { setPath } from '../../src/figure/path.js';
import type { Attributes, Figure, Trace } from '../../src/figure/types.js';
import { columnKind, exactly, pointColumn, type ColumnKind } from './columns.js';
import { shapedTrace, transformLayout } from './transformed-figures.js';
import {
  filterValue,
  FUNCTIONS,
  OPERATIONS,
  transformChain,
  type TraceShape,
} from './transforms.js';

/** An attribute of some traces, and the values that the steps of a control may give each of them. */
interface Knob {
  path: string;
  traces: number[];
  value: fc.Arbitrary<unknown>;
}

const CONTROLLED_TYPES = ['scatter', 'scatter', 'scatter', 'bar', 'bar', 'box', 'histogram', 'pie'];

/** A figure with transforms and one or two menus, sliders or sets of frames. */
export function controlledFigure(
  types: readonly string[] = CONTROLLED_TYPES,
): fc.Arbitrary<Figure> {
  return columnKind
    .chain((axis) => {
      const plain = shapedTrace(axis, types);
      const transformed = plain.chain(({ trace, shape }) =>
        transformChain(shape).map((transforms) => ({ trace: { ...trace, transforms }, shape })),
      );
      const neighbours = fc.array(fc.oneof(plain, transformed), { maxLength: 1 });
      return fc.tuple(neighbours, transformed, neighbours);
    })
    .chain(([before, main, after]) => {
      const shaped = [...before, main, ...after];
      const own = shaped.flatMap(({ trace, shape }, index) => transformKnobs(trace, shape, index));
      const other = shaped.flatMap(({ shape }, index) => traceKnobs(shape, index, shaped.length));
      const control = fc
        .oneof(fc.constantFrom(...own), fc.constantFrom(...other))
        .chain((knob) => controlOf(knob, shaped.length));
      return fc
        .tuple(transformLayout, fc.array(control, { minLength: 1, maxLength: 2 }))
        .map(([layout, controls]) =>
          assemble(
            shaped.map(({ trace }) => trace),
            layout,
            controls,
          ),
        );
    });
}

function transformKnobs(trace: Trace, shape: TraceShape, index: number): Knob[] {
  const transforms = (trace.transforms ?? []) as Attributes[];
  const knob = (path: string, value: fc.Arbitrary<unknown>): Knob => ({
    path,
    traces: [index],
    value,
  });
  const groups = columnKind.chain((kind) => pointColumn(kind, shape.rows));
  const byType = transforms.flatMap(({ type, target }, at): Knob[] => {
    const values: Record<string, fc.Arbitrary<unknown>> = { enabled: fc.boolean() };
    if (type === 'filter') {
      const column = asColumn(target);
      values.operation = fc.constantFrom(...OPERATIONS);
      values.value = column
        ? fc.constantFrom(...Array.from(column, (value) => value ?? 0))
        : filterValue(shape.arrays[target as string]!);
    }
    if (type === 'sort') values.order = fc.constantFrom('ascending', 'descending');
    if (type === 'groupby' || type === 'aggregate') values.groups = groups;
    if (type === 'aggregate') values['aggregations[0].func'] = fc.constantFrom(...FUNCTIONS);
    return Object.entries(values).map(([key, value]) => knob(`transforms[${at}].${key}`, value));
  });
  return [...byType, knob('transforms', fc.oneof(fc.constant([]), transformChain(shape)))];
}

function traceKnobs({ rows, arrays }: TraceShape, index: number, count: number): Knob[] {
  const all = [...Array(count).keys()];
  const data = Object.entries<ColumnKind>(arrays).slice(0, 2);
  return [
    { path: 'visible', traces: all, value: fc.constantFrom(true, false, 'legendonly') },
    { path: 'visible', traces: [index], value: fc.boolean() },
    { path: 'marker.color', traces: [index], value: fc.constantFrom('red', 'navy', null) },
    { path: 'opacity', traces: all, value: fc.constantFrom(0.3, 1) },
    { path: 'name', traces: [index], value: fc.constantFrom('renamed', null) },
    ...data.map(([path, kind]) => ({ path, traces: [index], value: pointColumn(kind, rows) })),
  ];
}

type Control = { kind: 'updatemenus' | 'sliders' | 'frames'; items: Attributes[] };

function controlOf({ path, traces, value }: Knob, count: number): fc.Arbitrary<Control> {
  const steps = fc.array(exactly(value, traces.length), { minLength: 2, maxLength: 3 });
  const list = traces.length === count ? [] : [traces];
  const restyle = (values: unknown[]): Attributes => ({ args: [path, values, ...list] });
  const update = (values: unknown[], step: number): Attributes => ({
    method: 'update',
    args: [{ [path]: values }, { 'title.text': `step ${step}` }, ...list],
  });
  const frame = (values: unknown[]): Attributes => {
    const data = values.map(() => ({}));
    values.forEach((one, at) => setPath(data[at]!, path, one));
    // Between the items of a list JSON has no holes.
    for (const patch of data as Trace[]) {
      if (Array.isArray(patch.transforms))
        patch.transforms = Array.from(patch.transforms, (one) => one ?? {});
    }
    return { data, traces };
  };
  const toggle = ([on, off]: unknown[][]): Attributes[] => [
    { ...restyle(on!), args2: restyle(off!).args },
  ];
  return fc.oneof(
    steps.map((all): Control => ({ kind: 'updatemenus', items: all.map(restyle) })),
    steps.map((all): Control => ({ kind: 'updatemenus', items: toggle(all) })),
    steps.map((all): Control => ({ kind: 'sliders', items: all.map(update) })),
    steps.map((all): Control => ({ kind: 'frames', items: all.map(frame) })),
  );
}

function assemble(data: Trace[], settings: Attributes, controls: Control[]): Figure {
  const of = (wanted: Control['kind']): Attributes[][] =>
    controls.filter(({ kind }) => kind === wanted).map(({ items }) => items);
  const updatemenus = of('updatemenus').map((buttons) => ({ buttons }));
  const sliders = of('sliders').map((steps) => ({ steps }));
  const frames = of('frames')
    .flat()
    .map((frame, at) => ({ name: `frame${at}`, ...frame }));
  const layout = {
    ...settings,
    ...(updatemenus.length > 0 && { updatemenus }),
    ...(sliders.length > 0 && { sliders }),
  };
  // Each control gets arrays of its own, as it would from a file.
  return structuredClone({ data, layout, ...(frames.length > 0 && { frames }) });
}
