import type { Drawing } from '../drawing/types.js';
import { isAttributes, type Figure } from '../figure/types.js';
import type { Call, Snapshot } from '../model/plot/types.js';
import { limitTexts } from './crowding.js';
import { NOTHING_PAINTED, readPaint } from './paint/read-paint.js';
import { guardPainting, STOPPED } from './painting.js';
import { perform } from './perform.js';
import type { PlotElement, Page } from './plotly-types.js';
import { readDrawing } from './read/drawing.js';
import { intoWindow, outOfWindow } from './transfer.js';

export interface PlayOptions {
  /**
   * False stops once the marks are computed, in about a third of the time; the drawing then has no
   * legend. It has no effect with clicks or animations, or before 1.42, which stacks bars while it
   * paints.
   */
  paint?: boolean;
  /** Draws with the figure's `config`, and adds all that was painted to the drawing. */
  readsPaint?: boolean;
  /** Draws with figshift's runtime, which applies transforms on plotly.js 3 and 4. */
  runtime?: boolean;
  /** A step throws once the plot has more texts than this. */
  mostTexts?: number;
}

const NEED_PAINT = ['toggleLegend', 'press', 'animate'];
/** Up to 1.41. A pattern, since a fork's version can be any text. */
const STACKS_WHILE_PAINTING = /^1\.([0-3]?\d|4[01])\./;

/** Draws a figure in the page and makes the calls, yielding a snapshot after each. */
export async function* play(
  page: Page,
  figure: Figure,
  calls: readonly Call[],
  { paint = true, readsPaint = false, mostTexts }: PlayOptions = {},
): AsyncGenerator<Snapshot> {
  const { window, Plotly } = page;
  const gd = window.document.body.appendChild(window.document.createElement('div')) as PlotElement;
  const needsPaint = calls.some(({ method }) => NEED_PAINT.includes(method));
  const stop = !paint && !needsPaint && !STACKS_WHILE_PAINTING.test(Plotly.version);
  guardPainting(gd, stop, page.isBrowser);
  // plotly.js measures by inline styles alone, and the cascade in jsdom is slow.
  const { getComputedStyle } = window;
  if (!page.isBrowser) window.getComputedStyle = (element) => (element as HTMLElement).style;

  const snapshotAfter = async (step: () => Promise<unknown>): Promise<Snapshot> => {
    const lift = mostTexts === undefined ? undefined : limitTexts(window, mostTexts);
    const error = await failureOf(step);
    lift?.();
    // A drawing that was stopped has not cleared this flag, which tells the next one where to stop.
    if (stop && gd._fullLayout) gd._fullLayout._replotting = false;
    const drawing = readsPaint
      ? paintAfter(page, gd, figure, error)
      : drawingAfter(gd, !stop, error);
    return outOfWindow({ drawing, data: gd.data ?? [] });
  };
  try {
    const input = plotInput(page, readsPaint ? figure : { ...figure, config: undefined }, calls);
    yield await snapshotAfter(() => Plotly.newPlot(gd, input));
    for (const call of calls) {
      const snapshot = await snapshotAfter(() => perform(page, gd, call));
      // A click repaints its control at once, whereas `perform` leaves that to the next redraw.
      for (const part of ['updatemenus', 'sliders']) delete snapshot.drawing.paint?.parts[part];
      yield snapshot;
    }
  } finally {
    // A plot that threw half-way may throw again while it is taken down.
    await failureOf(async () => Plotly.purge(gd));
    gd.remove();
    window.getComputedStyle = getComputedStyle;
  }
}

/** The argument of `newPlot`. Only figshift's runtime reads `dataset`. */
export function plotInput(
  { window, isBrowser }: Page,
  { data, layout = {}, frames, dataset, config }: Figure,
  calls: readonly Call[],
): object {
  // A static plot is drawn faster, but its legend ignores clicks and its scenes stay blank.
  const staticPlot = !isBrowser && !calls.some((call) => call.method === 'toggleLegend');
  const own = isAttributes(config) ? config : { staticPlot, displayModeBar: false };
  const settled = { ...own, autosizable: true, doubleClickDelay: 0 };
  return intoWindow(window, { data, layout, frames, dataset, config: settled });
}

/** What a plot that threw has painted so far is no standard for anything. */
export function paintAfter(
  page: Page,
  gd: PlotElement,
  { config }: Figure,
  error?: string,
): Drawing {
  if (error === undefined) return readPaint(page, gd, isAttributes(config) ? config : undefined);
  return { traces: [], axes: {}, error, paint: NOTHING_PAINTED };
}

/** A plot that threw may be too incomplete to read, and must still count as one that threw. */
function drawingAfter(gd: PlotElement, painted: boolean, error?: string): Drawing {
  if (error === undefined) return readDrawing(gd, painted);
  try {
    return { ...readDrawing(gd, painted), error };
  } catch {
    return { traces: [], axes: {}, error };
  }
}

async function failureOf(step: () => Promise<unknown>): Promise<string | undefined> {
  try {
    await step();
    return undefined;
  } catch (error) {
    return error === STOPPED ? undefined : String((error as Error | undefined)?.message ?? error);
  }
}
