// The states that a reader can bring a figure into.
import { templatedTraces, visibilityOf } from '../../axis/settings.js';
import { isHistogramType } from '../../bins/chart.js';
import { controlsOf, type Control } from '../../figure/controls.js';
import type { Figure } from '../../figure/types.js';
import { framesByName } from '../../plot/frames.js';
import type { Call } from '../../plot/types.js';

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

  const controls = controlsOf(figure);
  const presses = controls.flatMap((control) =>
    Array<Call>(control.attributes.args2 ? 2 : 1).fill(press(control)),
  );
  const frames = [...framesByName(figure).keys()].map((name): Call => ({
    method: 'animate',
    args: [[name]],
  }));
  const tour = [presses, frames].flatMap((calls) => [...calls, ...calls.toReversed().slice(1)]);
  const last = [...tour, ...inTurns(controls)].reduce(add, 0);

  const calls = [...new Set(presses), ...frames];
  for (const first of calls) {
    const moment = add(0, first);
    if (calls.length <= MOST_PAIRED) for (const second of calls) add(moment, second);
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

function press({ path }: Control): Call {
  return { method: 'press', args: [path] };
}

/** The last, the middle and the first control of each menu, one menu after the other. */
function inTurns(controls: Control[]): Call[] {
  const menus = [...new Set(controls.map(({ owner }) => owner))].map((menu) =>
    controls.filter(({ owner }) => owner === menu),
  );
  const shares = menus.length > 1 ? [1, 0.5, 0] : [];
  return shares.flatMap((share) =>
    menus.map((menu) => press(menu[Math.round(share * (menu.length - 1))]!)),
  );
}
