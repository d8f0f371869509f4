import { clone } from '../../figure/clone.js';
import { LATEST } from '../../figure/version.js';
import { InvalidCall } from '../../figure/edit.js';
import type { Figure } from '../../figure/types.js';
import type { Sketch } from './draw-model.js';
import { ModelPlot } from './model-plot.js';
import { sketcher } from './sketcher.js';
import { shippedBehaviour, type Behaviour } from './behaviour.js';
import type { Call, Plotter, Snapshot } from './types.js';

/** plotly.js 1.41.3, with its faults and what it writes into `gd.data`. */
export const legacy = modelPlotter('legacy', shippedBehaviour(LATEST['1.41']));

/** The bins of today and the transforms of plotly.js 2, without their faults. */
export const reference = modelPlotter('reference', {
  version: LATEST['4'],
  hasTransforms: true,
  faults: new Set(),
});

export function modelPlotter(name: string, behaviour: Behaviour): Plotter & Behaviour {
  return {
    name,
    ...behaviour,
    async play(figure, calls = []) {
      return Array.from(playModel(figure, calls, behaviour), ({ plot, error }): Snapshot => {
        const drawing = plot.drawn.draw();
        return { drawing: error ? { ...drawing, error } : drawing, data: plot.figure.data };
      });
    },
  };
}

/** The plot as first drawn and after each call. A call that throws leaves it as it was. */
export function* playModel(
  figure: Figure,
  calls: readonly Call[],
  behaviour: Behaviour,
): Generator<{ plot: ModelPlot<Sketch>; error?: string }> {
  // Copies, since one fault shows only where two traces hold the very same object.
  let plot = ModelPlot.of(clone(figure), sketcher(behaviour));
  yield { plot };
  for (const call of calls) {
    try {
      plot = plot.after(clone(call));
      yield { plot };
    } catch (error) {
      if (!(error instanceof InvalidCall)) throw error;
      yield { plot, error: error.message };
    }
  }
}
