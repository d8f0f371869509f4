// The states that a reader can bring a figure into.
import { templatedTraces, visibilityOf } from '../../axis/settings.js';
import { isHistogramType } from '../../bins/chart.js';
import { controlsOf } from '../../figure/controls.js';
import type { Figure } from '../../figure/types.js';
import { framesByName } from '../../plot/frames.js';
import type { Call } from '../../plot/types.js';

/** The first drawing, or a call made at an earlier moment of the list. */
export interface Moment {
  after?: { moment: number; call: Call };
}

/** Up to this many controls and frames, every one is also tried after every other. */
const MOST_PAIRED = 8;

/**
 * The first drawing; each control and frame in a row, forwards and back; each on its own; each
 * pair; and a click on each `legendonly` histogram.
 */
export function momentsOf(figure: Figure): Moment[] {
  const moments: Moment[] = [{}];
  const add = (moment: number, call: Call): number => moments.push({ after: { moment, call } }) - 1;

  const presses = controlsOf(figure).flatMap(({ path, attributes }) => {
    const press: Call = { method: 'press', args: [path] };
    return attributes.args2 ? [press, press] : [press];
  });
  const frames = [...framesByName(figure).keys()].map((name): Call => ({
    method: 'animate',
    args: [[name]],
  }));
  [presses, frames].flatMap((calls) => [...calls, ...calls.toReversed().slice(1)]).reduce(add, 0);

  const calls = [...new Set(presses), ...frames];
  for (const first of calls) {
    const moment = add(0, first);
    if (calls.length <= MOST_PAIRED) for (const second of calls) add(moment, second);
  }
  for (const trace of templatedTraces(figure)) {
    if (!isHistogramType(trace.type) || visibilityOf(trace) !== 'legendonly') continue;
    add(0, { method: 'toggleLegend', args: [trace.index] });
  }
  return moments;
}

export function isLegendClick({ after }: Moment): boolean {
  return after?.call.method === 'toggleLegend';
}

export function describeMoment({ after }: Moment): string {
  if (!after) return 'as first drawn';
  const [subject] = after.call.args;
  if (after.call.method === 'press') return `after pressing ${subject}`;
  if (after.call.method === 'toggleLegend')
    return `after a click on data[${subject}] in the legend`;
  return `in frame ${JSON.stringify(String(subject))}`;
}
