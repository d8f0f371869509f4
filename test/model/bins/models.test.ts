import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { histogramFigures } from '../../../properties/generators/histograms.js';
import { clone } from '../../../src/figure/clone.js';
import { runs } from '../../support/runs.js';
import { isQuickToDraw } from './agreement.js';
import { drawLegacy, drawReference } from './drawn.js';

describe('the models', () => {
  it('never mutate the figure', () => {
    const property = fc.property(histogramFigures(), (figure) => {
      fc.pre(isQuickToDraw(figure, '1.41.3'));
      const before = clone(figure);
      drawLegacy(figure);
      drawReference(figure);
      expect(figure).toEqual(before);
    });
    fc.assert(property, runs(100));
  });
});
