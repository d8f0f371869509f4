// Histogram figures with buttons, slider steps and frames that change what is binned, and how.
import fc from 'fast-check';
import { clone } from '../../src/figure/clone.js';
import type { Attributes, Figure } from '../../src/figure/types.js';
import { binsOn, histogramScenes, type HistogramOptions, type Setting } from './histograms.js';

export function controlledHistograms(options: HistogramOptions = {}): fc.Arbitrary<Figure> {
  const without = [...(options.without ?? []), '2d' as const];
  return histogramScenes({ maxTraces: 3, ...options, without }).chain(({ figure, setting }) => {
    const indices = [...figure.data.keys()];
    // The controls of one menu mostly set the same things, to different values.
    const menu = fc
      .constantFrom(...controlKinds(setting, indices))
      .chain((kind) => fc.array(kind, { minLength: 1, maxLength: 3 }));
    const layouts = fc.oneof(
      fc
        .array(menu, { minLength: 1, maxLength: 2 })
        .map((menus) => ({ updatemenus: menus.map((buttons) => ({ buttons })) })),
      menu.map((steps) => ({
        sliders: [
          { steps: [...steps, steps[0]].map(({ method, args } = {}) => ({ method, args })) },
        ],
      })),
    );
    const frames = fc
      .array(fc.tuple(...indices.map(() => patches(setting))), { minLength: 1, maxLength: 3 })
      .map((all) => all.map((data, at) => ({ name: `step ${at}`, data })));
    return fc
      .oneof(
        {
          weight: 3,
          arbitrary: layouts.map((controls) => ({
            ...figure,
            layout: { ...figure.layout, ...controls },
          })),
        },
        { weight: 1, arbitrary: frames.map((list) => ({ ...figure, frames: list })) },
      )
      .map(clone);
  });
}

function controlKinds({ scale, letter }: Setting, indices: number[]): fc.Arbitrary<Attributes>[] {
  const each = (value: fc.Arbitrary<unknown>): fc.Arbitrary<unknown[]> =>
    fc.tuple(...indices.map(() => value));
  const one = fc.constantFrom(...indices).map((index) => [index]);
  const restyle = (...args: fc.Arbitrary<unknown>[]): fc.Arbitrary<Attributes> =>
    fc.tuple(...args).map((all) => ({ method: 'restyle', args: all }));
  const [bins, flag] = [`${letter}bins`, `autobin${letter}`];
  const size = fc.record({ [`${bins}.size`]: scale.size });
  return [
    restyle(fc.record({ [letter]: each(scale.samples) })),
    restyle(
      fc.record(
        { [letter]: fc.tuple(scale.samples), [flag]: fc.boolean() },
        { requiredKeys: [letter] },
      ),
      one,
    ),
    restyle(fc.constant('visible'), each(fc.constantFrom(true, true, false, 'legendonly'))),
    restyle(size),
    restyle(
      fc.record(
        { [bins]: each(binsOn(scale, false)), [flag]: fc.constant(false) },
        { requiredKeys: [bins] },
      ),
    ),
    restyle(fc.constant(flag), fc.oneof(fc.boolean(), each(fc.boolean()))),
    restyle(fc.record({ [`nbins${letter}`]: fc.constantFrom(3, 10, 20) })),
    restyle(fc.record({ histnorm: fc.constantFrom('', 'percent') })),
    fc
      .constantFrom('stack', 'overlay', 'group', 'relative')
      .map((barmode) => ({ method: 'relayout', args: ['barmode', barmode] })),
    size.map((update) => ({
      method: 'update',
      args: [{ ...update, [flag]: false }, { height: 400 }],
    })),
    fc.constantFrom('red', 'blue').map((color) => ({ args: ['marker.color', color] })),
  ];
}

function patches({ scale, letter }: Setting): fc.Arbitrary<Attributes> {
  const optional = { [`${letter}bins`]: binsOn(scale, false), [`autobin${letter}`]: fc.boolean() };
  const samples = { [letter]: scale.samples };
  return fc.oneof(
    fc.record(samples),
    fc.record({ ...samples, ...optional }, { requiredKeys: [letter] }),
  );
}
