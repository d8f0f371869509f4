// Buttons, sliders, legends and the mode bar call the methods in plotly.js's own registry.
import { controlsOf } from '../figure/controls.js';
import { getOwn } from '../figure/path.js';
import { isAttributes } from '../figure/types.js';
import { readUpdateCall } from '../model/plot/arguments.js';
import { plotOf } from './plots.js';
import { inputEditOf } from './restyling.js';
import type { GraphDiv, Method } from './types.js';

/** `api` has the methods that take input traces. For a plot without transforms these do as before. */
export function innerMethods(api: Record<string, Method>): Record<string, Method | undefined> {
  const { restyle, update, downloadImage } = api;
  return {
    restyle,
    update,
    downloadImage,
    animate: (gd, frames, ...rest) =>
      api.animate!(gd, withInputTraces(gd as GraphDiv, frames), ...rest),
    _guiRestyle: readerMethod('restyle', restyle!),
    _guiUpdate: readerMethod('update', update!),
  };
}

/** plotly.js notes the edits made under this flag, for `uirevision` to keep. They name plain traces. */
function readerMethod(name: 'restyle' | 'update', method: Method): Method {
  return (target, ...args) => {
    const [gd, plot] = [target as GraphDiv, plotOf(target)];
    if (plot) {
      const { traceUpdate, layoutUpdate, traces } = readUpdateCall(name, args, plot.drawn.length);
      const [edit, inputs] = inputEditOf(plot, traceUpdate, traces);
      args = name === 'update' ? [edit, layoutUpdate, inputs] : [edit, inputs];
    }
    gd._fullLayout._guiEditing = true;
    const done = method(gd, ...args);
    gd._fullLayout._guiEditing = false;
    return done;
  };
}

/** A click on a sunburst or a treemap plays a frame of plotly.js's making, which names a plain trace. */
function withInputTraces(gd: GraphDiv, frame: unknown): unknown {
  const plot = plotOf(gd);
  if (!plot || !isAttributes(frame) || !Array.isArray(frame.traces)) return frame;
  const isOfControl = controlsOf({ data: [], layout: gd._fullLayout }).some(({ attributes }) =>
    [attributes.args, attributes.args2].some((args) => getOwn(args, 0) === frame),
  );
  return isOfControl
    ? frame
    : { ...frame, traces: frame.traces.map((at) => plot.drawn[at]?.input) };
}
