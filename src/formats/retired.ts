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
