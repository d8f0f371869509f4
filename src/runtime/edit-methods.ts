// The methods that draw a plot or change it.
import { isAttributes, type Attributes, type Figure } from '../figure/types.js';
import { readUpdateCall } from '../model/plot/arguments.js';
import { elementOf } from './element.js';
import { withOwnLists } from './frames.js';
import { storedFrames } from './internals/animation.js';
import { hasPlot, saveDrawing } from './internals/resolving.js';
import type { LivePlot } from './live-plot.js';
import { takeOver, plotOf, release } from './plots.js';
import { retire } from './reacting.js';
import { runRestyle } from './restyling.js';
import type { Method, Plotly } from './types.js';
import {
  bringsTransforms,
  framesSetTransforms,
  setsTransforms,
  usesTransforms,
} from './uses-transforms.js';
import { WorkingCopies } from './working-copies.js';

const EDITS = [
  ...['restyle', 'relayout', 'update', 'redraw', 'animate', 'addFrames'],
  ...['addTraces', 'deleteTraces', 'moveTraces', 'extendTraces', 'prependTraces'],
];

export function editMethods(Plotly: Plotly): Record<string, Method> {
  return {
    ...Object.fromEntries(EDITS.map((name) => [name, editMethod(Plotly, name)])),
    newPlot: drawMethod(Plotly, 'newPlot'),
    react: drawMethod(Plotly, 'react'),
    purge(target) {
      release(elementOf(target));
      return (Plotly.purge as Method)(target);
    },
  };
}

function drawMethod(Plotly: Plotly, name: 'newPlot' | 'react'): Method {
  const real = Plotly[name] as Method;
  return (target, ...args) => {
    const gd = elementOf(target);
    const [first, layout, config] = args;
    const given: Attributes = isAttributes(first) ? first : { data: first, layout, config };
    const isUpdate = name === 'react' && hasPlot(gd);
    if (!isUpdate) release(gd);
    if (!usesTransforms(given) && !plotOf(gd)) return real(target, ...args);
    if (!gd) throw new Error(`There is no element ${JSON.stringify(target)} to draw in`);

    const plot = plotOf(gd) ?? takeOver(gd, Plotly);
    return recovering(plot, () => {
      plot.collectWrites();
      const keepReaderEdits = isUpdate ? retire(plot) : undefined;
      const figure = plot.copies.of({
        data: given.data ?? [],
        layout: given.layout,
        frames: given.frames,
      });
      keepReaderEdits?.(figure as Figure);
      // An app that hands back `gd.data` still needs the columns that it names.
      plot.dataset = given.dataset ?? plot.dataset;
      const done = real(gd, { ...figure, config: given.config });
      plot.checkDrawn();
      return done;
    });
  };
}

function editMethod(Plotly: Plotly, name: string): Method {
  const real = Plotly[name] as Method;
  return (target, ...given) => {
    const gd = elementOf(target);
    if (!hasPlot(gd)) return real(target, ...given);
    const needsRuntime = (): boolean =>
      setsTransforms(gd.data) ||
      bringsTransforms(name, given[0]) ||
      (name === 'animate' && framesSetTransforms(storedFrames(gd)));
    const plot = plotOf(gd) ?? (needsRuntime() ? takeOver(gd, Plotly) : undefined);
    if (!plot) return real(target, ...given);

    return recovering(plot, () => {
      plot.collectWrites();
      plot.copies.refresh([gd.data, gd.layout]);
      // Copies of their own, so that a value that is set twice is the same value both times.
      const args = new WorkingCopies().of(given);
      if (name === 'animate') args[0] = withOwnLists(args[0]);
      const run = (): unknown => real(gd, ...args);
      const isValid = isAttributes(args[0]) || typeof args[0] === 'string';
      if (name !== 'update' && !(name === 'restyle' && isValid)) return run();
      return runRestyle(plot, readUpdateCall(name, args, gd.data.length), run);
    });
  };
}

/** A call whose transforms cannot be applied is rejected, and the last drawing stays usable. */
function recovering(plot: LivePlot, call: () => unknown): unknown {
  const restoreDrawing = saveDrawing(plot.gd);
  try {
    return call();
  } catch (error) {
    plot.pending.length = 0;
    if (error !== plot.failure) throw error;
    restoreDrawing();
    return Promise.reject(error);
  }
}
