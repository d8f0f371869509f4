// The states that a reader can bring a figure into.
import {
  templatedTraces,
  visibilityOf,
  type TemplatedTrace,
} from '../../../../model/axis/settings.js';
import { isHistogramType } from '../../../../model/bins/chart.js';
import type { Figure } from '../../../../figure/types.js';
import { tourOfControls } from '../../../../model/plot/tour.js';
import type { Call } from '../../../../model/plot/types.js';
import { Refusal } from '../../../types.js';

/** The first drawing, or a call made at an earlier moment of the list. */
export interface Moment {
  after?: { moment: number; call: Call | Reveal };
}

/** A reader switches on `legendonly` traces: these at once, or else all, one batch after another. */
export interface Reveal {
  method: 'reveal';
  args: [traces?: ReadonlySet<number>];
}

/** Each moment bins the whole figure, so time grows with histograms times controls. One must be few. */
const FEW = 100;
/** This many hidden traces are switched on one by one, and the rest at once. */
const MOST_CLICKED = 10;
/** Up to this many controls and frames, every one is also tried after every other. */
const MOST_PAIRED = 8;

/**
 * The first drawing; all controls and frames in a row, forwards and back, and the menus in turns;
 * each control on its own and after each other; and clicks on what is hidden in the legend.
 */
export function momentsOf(figure: Figure): Moment[] {
  const moments: Moment[] = [{}];
  const add = (moment: number, call: Call | Reveal): number =>
    moments.push({ after: { moment, call } }) - 1;

  const { stops, route } = tourOfControls(figure);
  const histograms = templatedTraces(figure).filter(({ type }) => isHistogramType(type));
  if (Math.min(stops.length, histograms.length) > FEW) {
    const problem = `${histograms.length} histograms under ${stops.length} buttons, steps and frames are too many to check: one of the two must be at most ${FEW}`;
    throw new Refusal('data', `${problem}. With --skip autobin the rest is migrated`);
  }
  const last = route.reduce(add, 0);
  for (const first of stops) {
    const moment = add(0, first);
    if (stops.length <= MOST_PAIRED) for (const second of stops) add(moment, second);
  }
  const hidden = batchesOfHidden(histograms);
  for (const batch of hidden) add(0, { method: 'reveal', args: [new Set(batch)] });
  if (hidden.length > 0 || last > 0) add(last, { method: 'reveal', args: [] });
  return moments;
}

export function batchesOfHidden(traces: TemplatedTrace[]): number[][] {
  const hidden = traces
    .filter((one) => visibilityOf(one) === 'legendonly')
    .map(({ index }) => index);
  const batches = hidden.slice(0, MOST_CLICKED).map((index) => [index]);
  return hidden.length > MOST_CLICKED ? [...batches, hidden.slice(MOST_CLICKED)] : batches;
}

export function isLegendClick({ after }: Moment): boolean {
  return after?.call.method === 'reveal';
}

export function describeMoment({ after }: Moment): string {
  const subject = String(after?.call.args[0]);
  return after?.call.method === 'press'
    ? `after pressing ${subject}`
    : `in frame ${JSON.stringify(subject)}`;
}
