import { LATEST } from '../../figure/version.js';
import { InvalidCall } from '../../figure/edit.js';
import { ModelPlot } from './model-plot.js';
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

export function modelPlotter(name: string, rules: Behaviour): Plotter & Behaviour {
  return {
    name,
    ...rules,
    async play(figure, calls = []) {
      const plot = new ModelPlot(figure, rules);
      return [plot.snapshot(), ...calls.map((call) => snapshotAfter(plot, call))];
    },
  };
}

function snapshotAfter(plot: ModelPlot, call: Call): Snapshot {
  try {
    plot.apply(call);
    return plot.snapshot();
  } catch (error) {
    if (!(error instanceof InvalidCall)) throw error;
    const { drawing, data } = plot.snapshot();
    return { drawing: { ...drawing, error: error.message }, data };
  }
}
