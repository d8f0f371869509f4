// What buttons, sliders, legends and the mode bar call.
import { isAttributes } from '../figure/types.js';
import { readUpdateCall } from '../model/plot/arguments.js';
import { isFrameOfControl } from './internals/animation.js';
import type { InnerMethods } from './internals/registry.js';
import { plotOf } from './plots.js';
import { inputEditOf } from './restyling.js';
import type { GraphDiv, Method } from './types.js';

/** `api` has the methods that take input traces. For a plot without transforms these do as before. */
export function innerMethods(api: Record<string, Method>): InnerMethods {
  const [restyle, update] = [api.restyle!, api.update!];
  return {
    restyle,
    update,
    downloadImage: api.downloadImage!,
    animate: (gd, frames, ...rest) =>
      api.animate!(gd, withInputTraces(gd as GraphDiv, frames), ...rest),
    readerRestyle: readerMethod('restyle', restyle),
    readerUpdate: readerMethod('update', update),
  };
}

function readerMethod(name: 'restyle' | 'update', method: Method): Method {
  return (gd, ...args) => {
    const plot = plotOf(gd);
    if (!plot) return method(gd, ...args);
    const { traceUpdate, layoutUpdate, traces } = readUpdateCall(name, args, plot.drawn.length);
    const [edit, inputs] = inputEditOf(plot, traceUpdate, traces);
    return name === 'update' ? method(gd, edit, layoutUpdate, inputs) : method(gd, edit, inputs);
  };
}

/** A click on a sunburst or a treemap plays a frame of plotly.js's making, which names a plain trace. */
function withInputTraces(gd: GraphDiv, frame: unknown): unknown {
  const plot = plotOf(gd);
  if (!plot || !isAttributes(frame) || !Array.isArray(frame.traces)) return frame;
  return isFrameOfControl(gd, frame)
    ? frame
    : { ...frame, traces: frame.traces.map((at) => plot.drawn[at]?.input) };
}
