// Figures as the releases that figshift migrates from stored them.
import { AS_OF_1_41, histogramFigures } from '../generators/histograms.js';
import { transformedFigure } from '../generators/transformed-figures.js';
import type { Suite } from '../types.js';

export const oldHistograms: Suite = {
  name: 'old-histograms',
  runs: 40,
  make: (dice) => ({ figure: dice.from(histogramFigures(AS_OF_1_41)), calls: [] }),
};

export const oldTransforms: Suite = {
  name: 'old-transforms',
  runs: 20,
  make: (dice) => ({
    figure: dice.from(transformedFigure({ types: ['scatter', 'bar'] })),
    calls: [],
  }),
};
