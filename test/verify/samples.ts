// A small trace of every type. `value` and `label` are the paths of one number and one word that it shows.
const xy = { x: [1, 2, 3], y: [12.5, 30, 21] };
const named = { text: ['oak', 'elm', 'ash'] };
const labelled = { ...named, mode: 'markers+text' };
const z = [
  [1, 2, 3],
  [4, 6, 5],
  [9, 7, 8],
];
const xyz = { ...xy, z: [4, 5, 7] };
const lonlat = { lon: [1, 2, 3], lat: [40, 41, 43] };
const slices = { labels: named.text, values: [12.5, 30, 21] };
const tree = { ...slices, parents: ['', 'oak', 'oak'] };
const prices = { x: [1, 2], open: [2, 3], high: [5, 6], low: [1, 2], close: [3, 4] };
const cube = {
  x: [0, 1, 0, 1, 0, 1, 0, 1],
  y: [0, 0, 1, 1, 0, 0, 1, 1],
  z: [0, 0, 0, 0, 1, 1, 1, 1],
};
const field = { ...cube, u: cube.x, v: cube.y, w: [1, 1, 1, 1, 2, 2, 2, 2] };
const solid = { ...cube, value: [1, 2, 3, 4, 5, 6, 7, 8] };
const dimensions = [
  { label: 'oak', values: [1, 2, 3] },
  { label: 'elm', values: [4, 6, 5] },
];
const regions = { locations: ['FRA', 'ITA'], z: [1, 2], text: ['oak', 'elm'] };
const bar = { colorbar: { title: { text: 'oak' } } };
const TITLE = 'colorbar.title.text';

export const CARPET = {
  type: 'carpet',
  a: [1, 2, 3],
  b: [1, 2, 3],
  y: z,
  aaxis: { title: { text: 'oak' } },
};

export const SAMPLES: Record<string, [trace: object, value: string, label: string]> = {
  scatter: [{ ...xy, ...labelled }, 'y[1]', 'text[1]'],
  scattergl: [{ ...xy, ...labelled }, 'y[1]', 'text[1]'],
  bar: [{ ...xy, ...named }, 'y[1]', 'text[1]'],
  funnel: [{ ...xy, ...named }, 'x[1]', 'text[1]'],
  waterfall: [{ ...xy, ...named }, 'y[1]', 'text[1]'],
  histogram: [{ x: [1, 2, 2, 5], text: 'oak' }, 'x[1]', 'text'],
  box: [{ y: xy.y, name: 'oak' }, 'y[1]', 'name'],
  violin: [{ y: xy.y, name: 'oak' }, 'y[1]', 'name'],
  ohlc: [{ ...prices, ...named }, 'high[1]', 'text[1]'],
  candlestick: [{ ...prices, ...named }, 'high[1]', 'text[1]'],
  heatmap: [{ z, ...bar }, 'z[1][1]', TITLE],
  contour: [{ z, ...bar }, 'z[1][1]', TITLE],
  histogram2d: [{ ...xy, ...bar }, 'y[1]', TITLE],
  histogram2dcontour: [{ ...xy, ...bar }, 'y[1]', TITLE],
  image: [{ z: [z], text: [named.text] }, 'z[0][1][1]', 'text[0][1]'],
  quiver: [{ ...xy, u: [1, 1, 2], v: [1, 2, 1], ...named }, 'u[1]', 'text[1]'],
  pie: [slices, 'values[1]', 'labels[1]'],
  funnelarea: [slices, 'values[1]', 'labels[1]'],
  sunburst: [tree, 'values[1]', 'labels[1]'],
  treemap: [tree, 'values[1]', 'labels[1]'],
  icicle: [tree, 'values[1]', 'labels[1]'],
  indicator: [{ value: 5, title: { text: 'oak' } }, 'value', 'title.text'],
  table: [
    { header: { values: ['oak'] }, cells: { values: [xy.y] } },
    'cells.values[0][1]',
    'header.values[0]',
  ],
  sankey: [
    { node: { label: named.text }, link: { source: [0, 1], target: [2, 2], value: [1, 2] } },
    'link.value[1]',
    'node.label[1]',
  ],
  parcats: [{ dimensions }, 'dimensions[1].values[1]', 'dimensions[1].label'],
  parcoords: [{ dimensions }, 'dimensions[1].values[1]', 'dimensions[1].label'],
  splom: [{ dimensions }, 'dimensions[1].values[1]', 'dimensions[1].label'],
  scatterpolar: [{ r: xy.y, theta: xy.x, ...labelled }, 'r[1]', 'text[1]'],
  scatterpolargl: [{ r: xy.y, theta: xy.x, ...labelled }, 'r[1]', 'text[1]'],
  barpolar: [{ r: xy.y, theta: [0, 90, 180], ...named }, 'r[1]', 'text[1]'],
  scattersmith: [{ real: xy.x, imag: xy.y, ...labelled }, 'real[1]', 'text[1]'],
  scatterternary: [{ a: xy.x, b: xy.y, c: xy.x, ...labelled }, 'a[1]', 'text[1]'],
  carpet: [CARPET, 'y[1][1]', 'aaxis.title.text'],
  scattercarpet: [{ a: [1, 2], b: [1, 2], ...labelled }, 'a[1]', 'text[0]'],
  contourcarpet: [{ a: [1, 2, 3], b: [1, 2, 3], z, ...bar }, 'z[1][1]', TITLE],
  scatter3d: [{ ...xyz, ...labelled }, 'z[1]', 'text[1]'],
  mesh3d: [{ ...xyz, ...named }, 'z[1]', 'text[1]'],
  surface: [{ z, ...bar }, 'z[1][1]', TITLE],
  cone: [{ ...field, ...bar }, 'w[1]', TITLE],
  streamtube: [{ ...field, ...bar }, 'w[1]', TITLE],
  isosurface: [{ ...solid, ...bar }, 'value[1]', TITLE],
  volume: [{ ...solid, ...bar }, 'value[1]', TITLE],
  scattergeo: [{ ...lonlat, ...labelled }, 'lat[1]', 'text[1]'],
  scattermap: [{ ...lonlat, ...labelled }, 'lat[1]', 'text[1]'],
  densitymap: [{ ...lonlat, z: xy.y, ...named }, 'z[1]', 'text[1]'],
  choropleth: [regions, 'z[1]', 'text[1]'],
  choroplethmap: [
    { ...regions, geojson: { type: 'FeatureCollection', features: [] } },
    'z[1]',
    'text[1]',
  ],
};

/** Where each type takes a number format, if not on `yaxis`. */
export const FORMATS: [types: RegExp, path: string, spell?: (format: string) => unknown][] = [
  [
    /^(pie|funnelarea|sunburst|treemap|icicle)$/,
    'data[0].texttemplate',
    (format) => `%{value:${format}}`,
  ],
  [/^indicator$/, 'data[0].number.valueformat'],
  [/^table$/, 'data[0].cells.format', (format) => [format]],
  [/^sankey$/, 'data[0].valueformat'],
  [/^parcats$/, 'data[0].line.hovertemplate', (format) => `%{count:${format}}`],
  [/^parcoords$/, 'data[0].dimensions[0].tickformat'],
  [/polar/, 'layout.polar.radialaxis.tickformat'],
  [/smith/, 'layout.smith.realaxis.tickformat'],
  [/ternary/, 'layout.ternary.aaxis.tickformat'],
  [
    /^(scatter3d|mesh3d|surface|cone|streamtube|isosurface|volume)$/,
    'layout.scene.zaxis.tickformat',
  ],
  [/^scatter(geo|map)$/, 'data[0].hovertemplate', (format) => `%{lat:${format}}`],
  [/^(densitymap|choropleth)/, 'data[0].colorbar.tickformat'],
  [/^funnel$/, 'data[0].texttemplate', (format) => `%{value:${format}}`],
  [/./, 'layout.yaxis.tickformat'],
];

/** Where each type takes a range, and a value for it. Slices, tables and flows have none. */
export const RANGES: [types: RegExp, path?: string, value?: unknown][] = [
  [/^(pie|funnelarea|sunburst|treemap|icicle|table|sankey|parcats|indicator|scattersmith)$/],
  [/^parcoords$/, 'data[0].dimensions[0].range'],
  [/polar/, 'layout.polar.radialaxis.range'],
  [/ternary/, 'layout.ternary.aaxis.min', 0.2],
  [/^(scatter3d|mesh3d|surface|cone|streamtube|isosurface|volume)$/, 'layout.scene.zaxis.range'],
  [/^(scattergeo|choropleth)$/, 'layout.geo.lataxis.range'],
  [/^(scatter|density|choropleth)map$/, 'layout.map.zoom', 9],
  [/./, 'layout.yaxis.range'],
];
