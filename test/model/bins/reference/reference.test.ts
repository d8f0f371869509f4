import fc from 'fast-check';
import { expect, it } from 'vitest';
import { histogramFigures } from '../../../../properties/generators/histograms.js';
import { runs } from '../../../support/runs.js';
import { isQuickToDraw } from '../agreement.js';
import { drawReference } from '../drawn.js';

it('the reference counts each sample once in a trace without bounds of its own', () => {
  const figures = histogramFigures({ without: ['histfunc', 'cumulative', '2d', 'template'] });
  const property = fc.property(figures, (figure) => {
    fc.pre(isQuickToDraw(figure, '4.3.1'));
    const { drawing, decisions } = drawReference(figure);
    for (const { dimension } of decisions) {
      const { index } = dimension.histogram.trace;
      const { start, end } = figure.data[index][`${dimension.letter}bins`] ?? {};
      if (start !== undefined || end !== undefined) continue;
      const rows = [...dimension.samples().entries()]
        .filter(([, value]) => !Number.isNaN(value))
        .map(([row]) => row);
      const bars = drawing.traces.find((trace) => trace.index === index)?.bars ?? [];
      expect(bars.flatMap(({ samples }) => samples).sort((a, b) => a - b)).toEqual(rows);
    }
  });
  fc.assert(property, runs(300));
});
