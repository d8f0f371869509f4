// The states that a reader can bring a figure into.
import { templatedTraces, visibilityOf } from '../../../../model/axis/settings.js';
import { isHistogramType } from '../../../../model/bins/chart.js';
import type { Figure } from '../../../../figure/types.js';
import { tourOfControls } from '../../../../model/plot/tour.js';
import type { Call } from '../../../../model/plot/types.js';

/** The first drawing, or a call made at an earlier moment of the list. */
export interface Moment {
  after?: { moment: number; call: Call | Reveal };
}

/** A reader switches on one `legendonly` trace, or all of them. */
export interface Reveal {
  method: 'reveal';
  args: [trace?: number];
}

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
  const last = route.reduce(add, 0);
  for (const first of stops) {
    const moment = add(0, first);
    if (stops.length <= MOST_PAIRED) for (const second of stops) add(moment, second);
  }
  const hidden = templatedTraces(figure).filter(
    (trace) => isHistogramType(trace.type) && visibilityOf(trace) === 'legendonly',
  );
  for (const { index } of hidden) add(0, { method: 'reveal', args: [index] });
  if (hidden.length > 0 || last > 0) add(last, { method: 'reveal', args: [] });
  return moments;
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
