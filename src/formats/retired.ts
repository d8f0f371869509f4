/** Words that mean an old plotly.js figure wherever they stand. */
const SURE =
  /\bautobin[xy]\b|\btransforms\W{1,12}[^]{0,2000}?\btype\W{1,8}(?:filter|groupby|aggregate|sort)\b/;
/** Words that other libraries use too. */
const LIKELY =
  /\b(?:title(?:font|side|position|offset)|bardir|autotick|(?:scatter|choropleth|density)mapbox|heatmapgl|pointcloud)\b|\btransforms\[\d/;

/** A retired attribute that a text mentions. It marks a figure as old even if it cannot be read. */
export function findMention(
  text: string,
  isAboutPlotly = /plotly/i.test(text),
): { name: string; offset: number } | undefined {
  const found = SURE.exec(text) ?? (isAboutPlotly ? LIKELY.exec(text) : null);
  return found ? { name: /\w+/.exec(found[0])![0], offset: found.index } : undefined;
}

interface Retirement {
  rule: string;
  /** The major release that does without it. */
  since: number;
  step: string;
}

const RUNTIME =
  'use figshift/runtime (for a page, --runtime), or filter, group and sort the data in your code';
const RETIREMENTS: [names: RegExp, rule: string, since: number, step: string][] = [
  [/^title$/, 'titles', 3, 'plotly.js 3 ignores a title given as text; give it as title.text'],
  [
    /^title(font|side|position|offset)$/,
    'titles',
    3,
    'plotly.js 3 ignores it; move it to title.$1',
  ],
  [/^autobin([xy])$/, 'autobin', 2, 'it is retired; remove it, and if it is true, $1bins too'],
  [
    /^autotick$/,
    'autotick',
    3,
    "plotly.js 3 ignores it; set tickmode to 'auto' for true, 'linear' for false",
  ],
  [/^bardir$/, 'bardir', 3, 'plotly.js 3 ignores it; set orientation, and exchange x and y'],
  [
    /^transforms$/,
    'transforms',
    3,
    `plotly.js 3 ignores transforms, and they cannot be expanded from the code alone; ${RUNTIME}`,
  ],
  [
    /^.*\/(?:aggregate|filter|groupby|sort)(?:\.js)?$/,
    'removed-api',
    3,
    `plotly.js 3 has no such module; remove it, and ${RUNTIME}`,
  ],
  [/^.*heatmapgl.*$/i, 'heatmapgl', 3, 'plotly.js 3 removed heatmapgl; use heatmap'],
  [/^.*pointcloud.*$/i, 'pointcloud', 3, 'plotly.js 3 removed pointcloud; use scattergl'],
  [/^.*\/contourgl.*$/, 'removed-api', 2, 'plotly.js 2 removed contourgl; use contour'],
  [
    /^.*plotly(?:\.js)?-mapbox.*$/,
    'mapbox',
    4,
    'plotly.js 4 has no mapbox bundle; use the full one, and map traces',
  ],
  [
    /^.*?(\w+)mapbox.*$/i,
    'mapbox',
    4,
    'plotly.js 4 removed it; use $1map, and rename the mapbox of the layout to map',
  ],
  [
    /^Plotly\.plot$/,
    'removed-api',
    2,
    'plotly.js 2 removed it, and it may add to a plot here; call newPlot to draw, and addTraces to add to what is drawn',
  ],
  [
    /^Plotly\.d3$/,
    'removed-api',
    2,
    'plotly.js 2 removed it; load d3 yourself (version 3 has the same methods)',
  ],
  [
    /^Plotly\.Queue$/,
    'removed-api',
    2,
    'plotly.js 2 removed it; keep earlier figures yourself, and pass them to Plotly.react',
  ],
];

/** What became of an attribute, a trace type, a module or a member of `Plotly`. */
export function retirementOf(name: string): Retirement {
  const [names, rule, since, step] = RETIREMENTS.find(([pattern]) => pattern.test(name))!;
  return { rule, since, step: name.replace(names, step) };
}
