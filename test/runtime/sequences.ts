import fc from 'fast-check';
import { columnKind, pointColumn, VALUES } from '../../properties/generators/columns.js';
import { controlledFigure } from '../../properties/generators/controlled-figures.js';
import { shapedTrace, transformLayout } from '../../properties/generators/transformed-figures.js';
import { OPERATIONS, transformChain } from '../../properties/generators/transforms.js';
import type { Browser } from './page.js';

/** Something an app or a reader does. `trace` counts round the traces that the plot has by then. */
export type Step = Record<string, any> & { kind: keyof typeof ACTIONS };

const TYPES = ['scatter', 'scatter', 'scatter', 'bar', 'bar', 'box', 'histogram', 'pie'];
const INSTANT = { frame: { duration: 0 }, transition: { duration: 0 } };
const index = fc.nat(11);
const step = (kind: Step['kind'], fields = {}) =>
  fc.record({ kind: fc.constant(kind), trace: index, ...fields }, { noNullPrototype: true });

const readerSteps = [step('legend'), step('legend'), step('isolate')];

const transformEdit = fc.oneof(
  fc.tuple(fc.constant('transforms[0].enabled'), fc.boolean()),
  fc.tuple(fc.constant('transforms[0].operation'), fc.constantFrom(...OPERATIONS)),
  fc.tuple(fc.constantFrom('transforms[0].value', 'transforms[1].value'), VALUES.number),
  fc.tuple(fc.constant('transforms[0].order'), fc.constant('descending')),
  fc.tuple(fc.constantFrom('transforms[0]', 'transforms'), fc.constant(null)),
);
const animateTo = step('animateTo', { edit: transformEdit.filter(([, value]) => value !== null) });
const styleEdit = fc.oneof(
  fc.tuple(fc.constant('visible'), fc.constantFrom(true, false, 'legendonly')),
  fc.tuple(fc.constant('marker.color'), fc.constantFrom('red', null)),
  fc.tuple(fc.constant('name'), fc.constantFrom('renamed', null)),
  fc.tuple(fc.constant('opacity'), fc.constant(0.3)),
);
const layoutEdit = fc.constantFrom(
  { 'yaxis.range': [0, 4] },
  { colorway: ['navy', 'gold'] },
  { barmode: 'stack' },
  { 'xaxis.categoryorder': 'category descending' },
);

/** A figure with transforms and the calls that follow. Those that are painted mix in clicks and frames. */
const calls = (paints: boolean) =>
  columnKind.chain((axis) => {
    const shaped = shapedTrace(axis, TYPES);
    const transformed = shaped.chain(({ trace, shape }) =>
      transformChain(shape).map((transforms) => ({ trace: { ...trace, transforms }, shape })),
    );
    const trace = fc.oneof(transformed, transformed, shaped);
    const traces = fc.array(trace, { minLength: 1, maxLength: 3 });
    const plain = (list) => list.map((one) => one.trace);
    const withSome = traces.filter((list) => list.some((one) => one.trace.transforms));
    return fc.tuple(withSome, transformLayout).chain(([first, layout]) => {
      const { shape } = first[0];
      const [path, kind] = Object.entries(shape.arrays)[0];
      const edit = fc.oneof(
        transformEdit,
        styleEdit,
        fc.tuple(fc.constant('transforms'), transformChain(shape)),
      );
      const steps = fc.oneof(
        ...(paints ? [...readerSteps, animateTo, animateTo] : []),
        step('restyle', { edit }),
        step('restyle', { edit }),
        step('restyleAll', { edit: styleEdit }),
        step('restyle', {
          trace: fc.constant(0),
          edit: fc.tuple(fc.constant(path), pointColumn(kind, shape.rows)),
        }),
        step('update', { edit, layout: layoutEdit }),
        step('relayout', { layout: layoutEdit }),
        step('react', { data: traces.map(plain), layout: transformLayout }),
        step('roundTrip', { edit: styleEdit }),
        step('editInPlace', { value: VALUES.number }),
        step('addTraces', { added: trace.map((one) => one.trace), first: fc.boolean() }),
        step('deleteTraces'),
        step('moveTraces'),
        step('extendTraces', { atStart: fc.boolean(), most: fc.constantFrom(undefined, 4) }),
      );
      const figure = { data: plain(first), layout };
      return fc
        .array(steps, { minLength: 2, maxLength: 6 })
        .map((list) => ({ figure, steps: list, paints }));
    });
  });

/** A figure with menus, sliders or frames, and a reader who works them. */
const clicks = fc.record({
  paints: fc.constant(true),
  figure: controlledFigure(),
  steps: fc.array(
    fc.oneof(
      { weight: 3, arbitrary: step('control', { item: index }) },
      { weight: 1, arbitrary: fc.oneof(...readerSteps, step('roundTrip', { edit: styleEdit })) },
    ),
    { minLength: 2, maxLength: 6 },
  ),
});

export const sequences = fc.oneof<any>(calls(true), clicks, { weight: 4, arbitrary: calls(false) });

/** The plain arrays of a trace and of its transforms, each with a copy of its first value. */
function firstRow(trace: any) {
  const arrays = [
    ...Object.entries(trace),
    ...(trace.transforms ?? []).flatMap((transform, at) =>
      ['groups', 'target'].map((key) => [`transforms[${at}].${key}`, transform?.[key]]),
    ),
  ].filter(
    ([path, values]) => Array.isArray(values) && !/^(transforms|selectedpoints)$/.test(path),
  );
  return Object.fromEntries(arrays.map(([path, values]) => [path, [values.slice(0, 1)]]));
}

type Action = (browser: Browser, gd: any, step: any, at: number) => unknown;

const ACTIONS = {
  legend: (browser, gd, { trace }) => browser.clickLegend(gd, trace),
  isolate: (browser, gd, { trace }) => browser.clickLegend(gd, trace, 2),
  restyle: (browser, gd, { edit: [path, value] }, at) =>
    canSet(gd.data[at], path) && browser.call('restyle', gd, path, [value], at),
  restyleAll: (browser, gd, { edit: [path, value] }) =>
    browser.call('restyle', gd, { [path]: value }),
  update: (browser, gd, { edit: [path, value], layout }, at) =>
    canSet(gd.data[at], path) && browser.call('update', gd, { [path]: [value] }, layout, [at]),
  relayout: (browser, gd, { layout }) => browser.call('relayout', gd, layout),
  react: (browser, gd, { data, layout }) => browser.call('react', gd, data, layout),
  roundTrip(browser, gd, { edit: [path, value] }, at) {
    const data = gd.data.slice();
    const change = path === 'marker.color' ? {} : { [path]: value };
    data[at] = browser.window.Object.assign(new browser.window.Object(), data[at], change);
    return browser.Plotly.react(gd, data, gd.layout);
  },
  editInPlace(browser, gd, { value }, at) {
    const { y, values } = gd.data[at];
    if (y ?? values) (y ?? values)[0] = value;
    gd.layout.datarevision = (gd.layout.datarevision ?? 0) + 1;
    return browser.Plotly.react(gd, gd.data, gd.layout);
  },
  addTraces: (browser, gd, { added, first }) =>
    browser.call('addTraces', gd, added, ...(first ? [0] : [])),
  deleteTraces: (browser, gd, _, at) => gd.data.length > 1 && browser.call('deleteTraces', gd, at),
  moveTraces: (browser, gd, _, at) => browser.call('moveTraces', gd, at),
  extendTraces: (browser, gd, { atStart, most }, at) =>
    browser.call(atStart ? 'prependTraces' : 'extendTraces', gd, firstRow(gd.data[at]), [at], most),
  animateTo: (browser, gd, { edit: [path, value] }, at) =>
    canSet(gd.data[at], path) &&
    browser.call('animate', gd, { data: [{ [path]: value }], traces: [at] }, INSTANT),
  control(browser, gd, { trace, item }) {
    const { updatemenus, sliders } = gd._fullLayout;
    const frames = gd._transitionData._frames;
    const controls = [
      ...updatemenus.map((_, menu) => () => browser.clickButton(gd, menu, item)),
      ...sliders.map((_, slider) => () => browser.clickSlider(gd, slider, item)),
      ...frames.map(
        ({ name }) =>
          () =>
            browser.call('animate', gd, item > 1 ? [name] : null, INSTANT),
      ),
    ];
    return controls[trace % controls.length]();
  },
} satisfies Record<string, Action>;

/** plotly.js 2 throws on a hole in the list, and on taking an item out of a list that is not there. */
function canSet({ transforms }: any, path: string) {
  return !path.startsWith('transforms[') || Boolean(transforms?.[/\d/.exec(path)![0]]);
}

export async function perform(browser: Browser, gd: any, step: Step) {
  await (ACTIONS[step.kind] as Action)(browser, gd, step, step.trace % gd.data.length);
  if (gd._transitionData._animationRaf) await browser.settle(gd);
}
