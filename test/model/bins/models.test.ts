import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Ajv from 'ajv';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { histogramFigures } from '../../../properties/generators/histograms.js';
import { gapScanFor, narrowestGap } from '../../../src/model/axis/spacing.js';
import { leastGap } from '../../../src/model/bins/gaps.js';
import { FAULTS } from '../../../src/model/bins/shipped/shipped.js';
import { CASES_FOLDER, readLegacyCases, recordingOf } from '../../../properties/legacy-cases.js';
import { clone } from '../../../src/figure/clone.js';
import { legacy, reference } from '../../../src/model/plot/plotters.js';
import { runs } from '../../support/runs.js';
import { isQuickToDraw } from './agreement.js';
import { drawLegacy, drawReference } from './drawn.js';

describe('the legacy cases', () => {
  const cases = readLegacyCases();

  it('are all there, and follow their schema', () => {
    const validate = new Ajv().compile(
      JSON.parse(readFileSync(join(CASES_FOLDER, 'schema.json'), 'utf8')),
    );
    expect(cases.map(({ id }) => id).join(' ')).toBe('S1 S2 S3 S4 S5 S6 M1 M2 M3 M4 M5 M6 U1 U2');
    for (const one of cases) expect(validate(one) || validate.errors).toBe(true);
  });

  it('are refused in a version that is unknown', () => {
    const folder = mkdtempSync(join(tmpdir(), 'figshift-'));
    writeFileSync(join(folder, 'S1.json'), '{"version": 2}');
    expect(() => readLegacyCases(folder)).toThrow(/S1\.json has version 2/);
  });

  it.each(cases)(
    '$id plays on the legacy model as on 1.41.3',
    async ({ figure, calls, recorded }) => {
      expect((await legacy.play(figure, calls)).map(recordingOf)).toEqual(recorded['1.41.3']);
    },
  );

  it.each(cases)('$id draws on the reference as on 4.3.1', async ({ figure, calls, recorded }) => {
    const drawn = (await reference.play(figure, calls)).map(
      (snapshot) => recordingOf(snapshot).traces,
    );
    expect(drawn).toEqual(recorded['4.3.1'].map(({ traces }) => traces));
  });
});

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

  it('the short cut to the least gap among many samples is taken only where it cannot matter', () => {
    const lists = fc.tuple(
      fc.constantFrom(3, 50, 1e6),
      fc.integer({ min: 1, max: 1000 }),
      fc.constantFrom(0.5, 2, 300),
      fc.boolean(),
    );
    const property = fc.property(lists, ([range, stride, enough, fromPrevious]) => {
      const values = Float64Array.from({ length: 3000 }, (_, at) => (at * at * stride) % range);
      const sorted = values.toSorted();
      const scan = gapScanFor(sorted, fromPrevious);
      expect(Math.max(enough, leastGap(values, scan, enough))).toBe(
        Math.max(enough, narrowestGap(sorted, scan)),
      );
    });
    fc.assert(property, runs(40));
  });

  it('every fault is in the manual', () => {
    const manual = readFileSync(join(CASES_FOLDER, '../docs/binning.md'), 'utf8');
    expect(
      FAULTS.map(({ name }) => name).filter((name) => !manual.includes(`\`${name}\``)),
    ).toEqual([]);
  });
});
