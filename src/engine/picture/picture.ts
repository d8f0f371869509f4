import { compareDrawings } from '../../drawing/compare.js';
import type { Drawing } from '../../drawing/types.js';
import type { Figure } from '../../figure/types.js';
import type { Call } from '../../model/plot/types.js';
import { guardPainting } from '../painting.js';
import { perform } from '../perform.js';
import { paintAfter, plotInput } from '../play.js';
import type { PlotElement, Internals, Page } from '../plotly-types.js';
import { readDrawing } from '../read/drawing.js';
import { intoWindow, outOfWindow } from '../transfer.js';
import { addCanvas } from './canvas.js';
import { EMBEDDED_IMAGE, serialize } from './serialize.js';
import type { Picture, PictureOptions, AutoRange } from './types.js';

/** Trace types that need WebGL, map data or decoded images. */
const UNPAINTED =
  /gl$|3d$|geo$|map(box)?$(?<!heatmap|treemap)|^(surface|cone|streamtube|isosurface|volume|splom|parcoords|pointcloud|choropleth|image)$/;

/** Draws a figure, makes the calls, and takes the SVG that plotly.js made. */
export async function picture(
  page: Page,
  figure: Figure,
  calls: readonly Call[],
  { width, height, idPrefix = 'id', view }: PictureOptions,
): Promise<Picture> {
  const { window, Plotly } = page;
  const gd = window.document.body.appendChild(window.document.createElement('div')) as PlotElement;
  gd.setAttribute('style', `width: ${width}px; height: ${height}px`);
  guardPainting(gd, false);
  const removeCanvas = addCanvas(window);
  let error: string | undefined;
  try {
    await Plotly.newPlot(gd, plotInput(page, figure, calls));
    for (const call of calls) await perform(page, gd, call);
  } catch (thrown) {
    error = String((thrown as Error | undefined)?.message ?? thrown);
  }
  try {
    const snapshot = outOfWindow({
      drawing: paintAfter(page, gd, figure, error),
      data: gd.data ?? [],
    });
    if (error === undefined) {
      if (view) await applyView(page, gd, view, snapshot.drawing);
      return { ...snapshot, ...takePicture(gd, idPrefix) };
    }
    return {
      ...snapshot,
      width,
      height,
      scales: {},
      missing: [],
    };
  } finally {
    // A plot that threw half-way may throw again while it is taken down.
    await (async () => Plotly.purge(gd))().catch(() => {});
    gd.remove();
    removeCanvas();
  }
}

async function applyView(page: Page, gd: PlotElement, view: object, drawn: Drawing): Promise<void> {
  await page.Plotly.relayout(gd, intoWindow(page.window, view));
  const redrawn = outOfWindow(readDrawing(gd, true));
  // Old releases bin differently the second time, and the picture must show the first.
  if (compareDrawings(drawn, redrawn).some(({ aspect }) => aspect === 'bins')) {
    throw new Error('changing the view changed the bars');
  }
}

function takePicture(gd: PlotElement, idPrefix: string): Omit<Picture, 'drawing' | 'data'> {
  const { width, height, paper_bgcolor: paper, images = [] } = gd._fullLayout as Internals;
  const layers = Array.from(gd.querySelectorAll<SVGElement>('svg.main-svg'));
  const shown = (gd._fullData as Internals[]).filter(({ visible }) => visible === true);
  const unpainted = shown.filter(({ type }) => UNPAINTED.test(type));
  const missing = [...new Set(unpainted.map(({ type }) => `${type} traces`))];
  // The polar charts of 1.x are drawn by a program of their own.
  if (layers.length === 0 || shown.some((trace) => trace.r && !trace.subplot)) {
    return { width, height, scales: {}, missing: ['old-style polar traces'] };
  }
  if (shown.length > 0 && unpainted.length === shown.length) {
    return { width, height, scales: {}, missing };
  }
  const isLinked = ({ visible, source }: Internals): boolean =>
    visible && !EMBEDDED_IMAGE.test(source);
  if (images.some(isLinked)) missing.push('linked images');
  if (gd.querySelector('textPath')) missing.push('the labels of an old sankey trace');
  layers[0]!.prepend(backdrop(layers[0]!, { width, height, fill: paper }));
  return { markup: serialize(layers, idPrefix), width, height, scales: scalesOf(gd), missing };
}

function backdrop({ ownerDocument, namespaceURI }: Element, attributes: Internals): Element {
  const rectangle = ownerDocument.createElementNS(namespaceURI, 'rect');
  for (const [name, value] of Object.entries(attributes)) rectangle.setAttribute(name, value);
  return rectangle;
}

function scalesOf({
  _fullLayout: layout,
  _fullData: traces,
}: PlotElement): Record<string, AutoRange> {
  const scales: Record<string, AutoRange> = {};
  for (const [name, axis] of Object.entries<Internals>(layout)) {
    if (!/^[xy]axis\d*$/.test(name) || !axis.autorange || !axis.r2l) continue;
    if (/category/.test(axis.type) || (axis.calendar ?? 'gregorian') !== 'gregorian') continue;
    const isUsed = (traces as Internals[]).some((trace) => trace[`${name[0]}axis`] === axis._id);
    const range: AutoRange['range'] = [axis.r2l(axis.range[0]), axis.r2l(axis.range[1])];
    if (isUsed && range.every(Number.isFinite)) scales[name] = { type: axis.type, range };
  }
  return scales;
}
