import { isAttributes, type Figure, type Layout, type Trace } from '../../figure/types.js';
import { readUpdateCall } from './arguments.js';
import { InvalidCall } from '../../figure/edit.js';
import { applyFrame, framesByName, framesPlayed } from './frames.js';
import { press } from './press.js';
import { relayout } from './relayout.js';
import { restyle } from './restyle.js';
import { addTraces, deleteTraces, extendTraces, moveTraces } from './traces.js';
import type { Call } from './types.js';

/**
 * The figure after a call, as plotly.js leaves `gd.data` and `gd.layout`, less what drawing writes
 * into them. Never mutates its arguments; traces and arrays that the call leaves alone are shared.
 * Throws `InvalidCall` where plotly.js throws.
 */
export function applyCall(figure: Figure, { method, args }: Call): Figure {
  const [first, second, third] = args as unknown[];
  switch (method) {
    case 'restyle':
    case 'relayout':
    case 'update': {
      const call = readUpdateCall(method, args, figure.data.length);
      const restyled = restyle(figure, call);
      if (Object.keys(call.layoutUpdate).length === 0) return restyled;
      return { ...restyled, layout: relayout(restyled.layout ?? {}, call.layoutUpdate) };
    }
    case 'newPlot':
      return readFigure(first, second);
    case 'react':
      return { ...figure, ...readFigure(first, second) };
    case 'addTraces':
      return { ...figure, data: addTraces(figure.data, first, second) };
    case 'deleteTraces':
      return { ...figure, data: deleteTraces(figure.data, first) };
    case 'moveTraces':
      return { ...figure, data: moveTraces(figure.data, first, second) };
    case 'extendTraces':
      return { ...figure, data: extendTraces(figure.data, first, second, third) };
    case 'animate':
      return framesPlayed(framesByName(figure), args).reduce(applyFrame, figure);
    case 'press': {
      const pressed = press(figure, args[0]);
      return pressed.call ? applyCall(pressed.figure, pressed.call) : pressed.figure;
    }
    case 'toggleLegend':
      return applyCall(figure, legendRestyle(figure, args[0]));
  }
}

/** The `restyle` that a click on the legend entry of a trace without `groupby` amounts to. */
export function legendRestyle({ data }: Figure, index: number): Call {
  const clicked = data[index];
  if (!clicked) throw new InvalidCall(`there is no trace ${index}`);
  const followsClick = (trace: Trace): boolean =>
    trace.visible !== false &&
    (trace === clicked ||
      (Boolean(clicked.legendgroup) && trace.legendgroup === clicked.legendgroup));
  const traces = [...data.keys()].filter((at) => followsClick(data[at]!));
  const visible = clicked.visible === 'legendonly' ? true : 'legendonly';
  return { method: 'restyle', args: [clicked.visible === false ? {} : { visible }, traces] };
}

function readFigure(first: unknown, second: unknown): Figure {
  const { data, layout, frames } = isAttributes(first)
    ? first
    : { data: first, layout: second, frames: undefined };
  return {
    data: Array.isArray(data) ? data : [],
    layout: (layout ?? {}) as Layout,
    ...(Array.isArray(frames) && { frames }),
  };
}
