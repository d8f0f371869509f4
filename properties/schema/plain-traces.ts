import type { Attributes } from '../../src/figure/types.js';

/** The least that a trace type needs to show something, which a schema does not say. */
export interface PlainTrace {
  data: Attributes;
  /** The column that may hold dates or categories, and the columns that hold amounts. */
  position?: string;
  amounts: string[];
  /** The parts of the layout that it stands on. None for a type that fills a domain. */
  subplots: string[];
  /** Its rows are samples, so that positions repeat. */
  sampled?: true;
  /** What jsdom lacks to paint it. figshift gives no drawing a network. */
  needs?: 'browser' | 'network';
  /** A trace that must be in the figure too. */
  beside?: string;
}

const [STEPS, AMOUNTS, OTHERS] = [
  [1, 2, 3, 4],
  [2, 7, 4, 9],
  [5, 1, 8, 3],
];
const [SAMPLE, OTHER_SAMPLE] = [
  [1, 2, 2, 3, 3, 3, 4, 5, 9],
  [4, 1, 3, 2, 8, 3, 6, 2, 5],
];
const [NAMES, GRID] = [
  ['a', 'b', 'c', 'd'],
  [AMOUNTS, OTHERS, STEPS],
];
const CUBE = {
  x: [0, 1, 0, 1, 0, 1, 0, 1],
  y: [0, 0, 1, 1, 0, 0, 1, 1],
  z: [0, 0, 0, 0, 1, 1, 1, 1],
};
const CORNERS = [1, 2, 3, 4, 5, 6, 7, 8];

const on = (
  subplots: string[],
  data: Attributes,
  amounts: string[],
  more: Partial<PlainTrace> = {},
): PlainTrace => ({ subplots, data, amounts, ...more });
const cartesian = (data: Attributes, amounts: string[], more?: Partial<PlainTrace>): PlainTrace =>
  on(['xaxis', 'yaxis'], data, amounts, { position: 'x', ...more });
const inBrowser = (plain: PlainTrace): PlainTrace => ({ ...plain, needs: 'browser' });
const inScene = (data: Attributes, amounts: string[]): PlainTrace =>
  inBrowser(on(['scene'], data, amounts));
const onMap = (subplot: string, data: Attributes): PlainTrace =>
  on([subplot], data, [], { needs: 'network' });

const POINTS = cartesian({ x: STEPS, y: AMOUNTS }, ['y']);
const SPREAD = cartesian({ y: SAMPLE }, ['y'], { sampled: true });
const CELLS = cartesian({ z: GRID }, ['z']);
const DENSITY = cartesian({ x: SAMPLE, y: OTHER_SAMPLE }, ['y'], { sampled: true });
const PRICES = cartesian(
  { x: STEPS, open: [3, 6, 3, 5], high: [7, 8, 6, 9], low: [2, 3, 1, 4], close: [6, 4, 3, 8] },
  ['open', 'high', 'low', 'close'],
);
const SLICES = on([], { labels: NAMES, values: AMOUNTS }, ['values'], { position: 'labels' });
const TREE = on([], { labels: NAMES, parents: ['', 'a', 'a', 'b'], values: [9, 5, 3, 2] }, [
  'values',
]);
const POLAR = on(['polar'], { theta: [0, 45, 120, 200], r: AMOUNTS }, ['r'], { position: 'theta' });
const DIMENSIONS = on(
  [],
  {
    dimensions: [
      { label: 'a', values: [1, 2, 2, 1] },
      { label: 'b', values: OTHERS },
    ],
  },
  ['dimensions[1].values'],
);
const FIELD = inScene({ ...CUBE, u: CORNERS, v: CORNERS, w: CORNERS }, ['u']);
const SOLID = inScene({ ...CUBE, value: CORNERS }, ['value']);
const [PLACES, AREAS] = [
  { lon: STEPS, lat: AMOUNTS },
  { locations: ['FRA', 'DEU'], z: [1, 2] },
];
const CARPET = { position: undefined, beside: 'carpet' };

const PLAIN_TRACES: Record<string, PlainTrace> = {
  scatter: POINTS,
  bar: POINTS,
  waterfall: cartesian({ x: STEPS, y: [5, -2, 4, 2] }, ['y']),
  funnel: cartesian({ x: [9, 6, 4, 1], y: NAMES }, ['x'], { position: 'y' }),
  histogram: cartesian({ x: SAMPLE }, [], { sampled: true }),
  box: SPREAD,
  violin: SPREAD,
  heatmap: CELLS,
  contour: CELLS,
  histogram2d: DENSITY,
  histogram2dcontour: DENSITY,
  ohlc: PRICES,
  candlestick: PRICES,
  quiver: cartesian({ ...POINTS.data, u: OTHERS, v: STEPS }, ['y', 'u']),
  carpet: cartesian({ a: STEPS, b: [1, 2, 3], y: [STEPS, [2, 4, 5, 6], [4, 6, 8, 9]] }, [], {
    position: undefined,
  }),
  scattercarpet: cartesian({ a: STEPS, b: [1, 3, 2, 1.5] }, [], CARPET),
  contourcarpet: cartesian({ a: STEPS, b: [1, 2, 3], z: GRID }, ['z'], CARPET),
  pie: SLICES,
  funnelarea: SLICES,
  sunburst: TREE,
  treemap: TREE,
  icicle: TREE,
  sankey: on(
    [],
    {
      node: { label: NAMES },
      link: { source: [0, 1, 0, 2], target: [2, 2, 3, 3], value: AMOUNTS },
    },
    ['link.value'],
  ),
  indicator: on([], { value: 7.25 }, ['value']),
  table: on([], { header: { values: ['a', 'b'] }, cells: { values: [AMOUNTS, OTHERS] } }, [
    'cells.values',
  ]),
  parcats: DIMENSIONS,
  scatterpolar: POLAR,
  barpolar: POLAR,
  scatterternary: on(['ternary'], { a: STEPS, b: AMOUNTS, c: OTHERS }, ['a']),
  scattersmith: on(['smith'], { real: [0.5, 1, 2, 3], imag: [1, -0.5, 2, 0] }, ['imag']),
  area: inBrowser(on([], { r: AMOUNTS, t: NAMES }, ['r'])),
  image: inBrowser(
    cartesian(
      {
        z: [
          [
            [200, 0, 0],
            [0, 90, 200],
          ],
        ],
      },
      [],
      { position: undefined },
    ),
  ),
  scattergl: inBrowser(POINTS),
  pointcloud: inBrowser(POINTS),
  heatmapgl: inBrowser(CELLS),
  scatterpolargl: inBrowser(POLAR),
  parcoords: inBrowser(DIMENSIONS),
  splom: inBrowser({ ...DIMENSIONS, subplots: ['xaxis', 'yaxis'] }),
  scatter3d: inScene({ x: STEPS, y: AMOUNTS, z: OTHERS }, ['z']),
  mesh3d: inScene({ x: STEPS, y: AMOUNTS, z: OTHERS }, ['z']),
  surface: inScene({ z: GRID }, ['z']),
  cone: FIELD,
  streamtube: FIELD,
  isosurface: SOLID,
  volume: SOLID,
  scattergeo: onMap('geo', PLACES),
  choropleth: onMap('geo', AREAS),
  ...Object.fromEntries(
    ['map', 'mapbox'].flatMap((map) => [
      [`scatter${map}`, onMap(map, PLACES)],
      [`density${map}`, onMap(map, PLACES)],
      [`choropleth${map}`, onMap(map, AREAS)],
    ]),
  ),
};

/** A type that a later release brings gets the columns that most types read. */
const UNKNOWN = cartesian({ ...POINTS.data, z: OTHERS, ...SLICES.data }, ['y', 'values']);

export function plainTrace(type: string): PlainTrace {
  return Object.hasOwn(PLAIN_TRACES, type) ? PLAIN_TRACES[type]! : UNKNOWN;
}

/** How many points the plain trace has. */
export function plainRows(type: string): number {
  return plainTrace(type).sampled ? SAMPLE.length : STEPS.length;
}
