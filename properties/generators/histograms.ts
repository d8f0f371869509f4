// Figures of histograms, built so that the hard cases come up often.
import fc from 'fast-check';
import { clone } from '../../src/figure/clone.js';
import type { Attributes, Figure, Trace } from '../../src/figure/types.js';
import { SAMPLE_KINDS, scales, type SampleKind, type SampleDomain } from './samples.js';

const HISTOGRAM_FEATURES = [
  'bins',
  'partial-bins',
  'nbins',
  'autobin',
  'horizontal',
  'legendonly',
  'hidden',
  'histfunc',
  'histnorm',
  'cumulative',
  'barnorm',
  'subplots',
  'matches',
  'bingroup',
  'alignmentgroup',
  'template',
  '2d',
] as const;
type HistogramFeature = (typeof HISTOGRAM_FEATURES)[number];

export interface HistogramOptions {
  /** Default: all of them. */
  kinds?: readonly SampleKind[];
  /** Features that the figures must not have. */
  without?: readonly HistogramFeature[];
  barmodes?: readonly string[];
  minTraces?: number;
  maxTraces?: number;
}

/** What plotly.js 1.41 had no means to read, so that no figure of its time holds it. */
export const AS_OF_1_41: HistogramOptions = {
  kinds: SAMPLE_KINDS.filter((kind) => kind !== 'bdata' && kind !== 'multicategory'),
  without: ['matches', 'bingroup', 'alignmentgroup'],
};

/** What the traces of one figure have in common. */
export interface Setting {
  /** For the axis along which bars stand, and for the other axis of 2D histograms. */
  scale: SampleDomain;
  crossScale: SampleDomain;
  letter: 'x' | 'y';
  /** The features that this figure uses. Few are on at a time, as in real figures. */
  features: ReadonlySet<HistogramFeature>;
}

type Part = fc.Arbitrary<Attributes>;

const NOTHING: Part = fc.constant({});
const COMMON: readonly HistogramFeature[] = ['bins', 'partial-bins', 'autobin'];

export function settings({
  kinds = SAMPLE_KINDS,
  without = [],
}: HistogramOptions = {}): fc.Arbitrary<Setting> {
  const switches = HISTOGRAM_FEATURES.filter((feature) => !without.includes(feature)).map(
    (feature) =>
      fc
        .noBias(fc.nat(99))
        .map((roll) => (roll >= (COMMON.includes(feature) ? 60 : 82) ? [feature] : [])),
  );
  return fc
    .tuple(scales(kinds), scales(kinds), fc.tuple(...switches))
    .map(([scale, crossScale, on]) => {
      const features = new Set(on.flat());
      return { scale, crossScale, features, letter: features.has('horizontal') ? 'y' : 'x' };
    });
}

/** Figures with the setting that they were made from, for generators that go on to edit them. */
export function histogramScenes(
  options: HistogramOptions = {},
): fc.Arbitrary<{ figure: Figure; setting: Setting }> {
  const { minTraces = 1, maxTraces = 4 } = options;
  return settings(options).chain((setting) =>
    fc
      .record({
        data: fc.array(histogramTraces(setting), { minLength: minTraces, maxLength: maxTraces }),
        layout: layouts(setting, options),
      })
      // A plain copy, which shares nothing with other figures.
      .map((figure) => ({ figure: clone<Figure>(figure), setting })),
  );
}

export function histogramFigures(options?: HistogramOptions): fc.Arbitrary<Figure> {
  return histogramScenes(options).map(({ figure }) => figure);
}

function histogramTraces(setting: Setting): fc.Arbitrary<Trace> {
  const { scale, crossScale, letter } = setting;
  const cross = letter === 'x' ? 'y' : 'x';
  const weights = fc.array(fc.constantFrom<unknown>(1, 2, 5, -3, 0.5, '4', null), {
    minLength: 3,
    maxLength: 12,
  });
  const histfunc = fc.constantFrom('sum', 'avg', 'min', 'max', 'count');
  const shared = [
    feature(setting, 'legendonly', { visible: fc.constant('legendonly') }, 3),
    feature(setting, 'hidden', { visible: fc.constant(false) }, 3),
    feature(setting, 'histnorm', {
      histnorm: fc.constantFrom('percent', 'probability', 'density', 'probability density'),
    }),
    feature(setting, 'bingroup', { bingroup: fc.constantFrom('a', 'a', 'b') }),
    setting.features.has('subplots') || setting.features.has('matches')
      ? fc.constantFrom<Attributes>(
          {},
          { xaxis: 'x2', yaxis: 'y2' },
          { [`${cross}axis`]: `${cross}2` },
        )
      : NOTHING,
  ];
  const bars = merged([
    fc.constant({ type: 'histogram' }),
    direction(setting, scale, letter),
    feature(setting, 'hidden', { [letter]: fc.constant([]) }, 8),
    feature(setting, 'histfunc', {
      histfunc,
      [cross]: weights,
      orientation: fc.constant(letter === 'x' ? 'v' : 'h'),
    }),
    feature(setting, 'cumulative', { cumulative: cumulatives() }),
    feature(setting, 'alignmentgroup', { alignmentgroup: fc.constantFrom('left', 'right') }),
    ...shared,
  ]);
  if (!setting.features.has('2d')) return bars;
  const grids = merged([
    fc.record({ type: fc.constantFrom('histogram2d', 'histogram2dcontour') }),
    direction(setting, scale, letter),
    direction(setting, crossScale, cross),
    feature(setting, 'histfunc', { histfunc, z: weights }),
    feature(setting, 'bingroup', { [`${letter}bingroup`]: fc.constant('a') }, 3),
    ...shared,
  ]);
  // Bars get a count axis of their own, since the grids' other axis may hold dates or categories.
  return fc.oneof(
    { weight: 3, arbitrary: grids },
    bars.map((trace) => ({ ...trace, [`${cross}axis`]: `${cross}3` })),
  );
}

/** Values for `xbins`: all three, or with `partial` any of them. */
export function binsOn(
  { start, end, size }: SampleDomain,
  partial: boolean,
): fc.Arbitrary<Attributes> {
  const bins = fc.record(
    { start, end, size },
    { requiredKeys: partial ? [] : ['start', 'end', 'size'] },
  );
  return bins.map((values) => ({ ...values }));
}

function direction(setting: Setting, scale: SampleDomain, letter: string): Part {
  return merged([
    fc.record({ [letter]: scale.samples }),
    fc.constant(scale.calendar ? { [`${letter}calendar`]: scale.calendar } : {}),
    binSettings(setting, scale, letter),
  ]);
}

function binSettings(setting: Setting, scale: SampleDomain, letter: string): Part {
  return merged([
    feature(setting, 'bins', { [`${letter}bins`]: binsOn(scale, false) }),
    feature(setting, 'partial-bins', { [`${letter}bins`]: binsOn(scale, true) }, 3),
    feature(setting, 'nbins', { [`nbins${letter}`]: fc.constantFrom(5, 2, 10, 40, 0) }),
    feature(setting, 'autobin', { [`autobin${letter}`]: fc.boolean() }),
  ]);
}

function cumulatives(): Part {
  const direction = fc.constantFrom('increasing', 'decreasing');
  const currentbin = fc.constantFrom('include', 'exclude', 'half');
  return fc.record(
    { enabled: fc.constant(true), direction, currentbin },
    { requiredKeys: ['enabled'] },
  );
}

function layouts(setting: Setting, options: HistogramOptions): Part {
  const { barmodes = ['stack', 'overlay', 'group', 'stack', 'overlay', 'relative'] } = options;
  const { scale, crossScale, letter, features } = setting;
  const axes: Record<string, Attributes> = {};
  const state = (name: string, values?: Attributes): void => {
    if (values) axes[name] = { ...axes[name], ...values };
  };
  for (const suffix of features.has('subplots') || features.has('matches') ? ['', '2'] : ['']) {
    state(`${letter}axis${suffix}`, scale.axis);
    if (features.has('2d')) state(`${letter === 'x' ? 'y' : 'x'}axis${suffix}`, crossScale.axis);
  }
  const matching = (id: string): Attributes => ({ ...axes[`${id}axis2`], matches: id });
  const entries = fc.array(binSettings(setting, scale, letter), { minLength: 1, maxLength: 2 });
  const template = fc.record({
    data: fc.record({ histogram: entries }),
    layout: fc.record({ barmode: fc.constantFrom(...barmodes) }, { requiredKeys: [] }),
  });
  return merged([
    fc
      .constantFrom(...barmodes)
      .map((barmode) => (barmode === 'group' && !options.barmodes ? {} : { barmode })),
    fc.constant(axes),
    feature(setting, 'barnorm', { barnorm: fc.constantFrom('fraction', 'percent') }),
    feature(
      setting,
      'matches',
      { xaxis2: fc.constant(matching('x')), yaxis2: fc.constant(matching('y')) },
      1,
    ),
    feature(setting, 'template', { template }, 1),
  ]);
}

/** These attributes on one in `oneIn`, if the figure uses the feature. */
function feature(
  { features }: Setting,
  name: HistogramFeature,
  attributes: Record<string, fc.Arbitrary<unknown>>,
  oneIn = 2,
): Part {
  if (!features.has(name)) return NOTHING;
  return fc.oneof(
    { weight: oneIn - 1, arbitrary: NOTHING },
    { weight: 1, arbitrary: fc.record(attributes) },
  );
}

function merged(parts: Part[]): Part {
  return fc.tuple(...parts).map((all) => Object.assign({}, ...all) as Attributes);
}
