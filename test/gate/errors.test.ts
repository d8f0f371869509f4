import { expect, test } from 'vitest';
import { compareDrawn } from '../../properties/compare.js';
import { shippedBehaviour } from '../../src/model/plot/behaviour.js';
import { modelPlotter } from '../../src/model/plot/plotters.js';
import { isExpectedError } from '../../properties/errors.js';
import { useReleases } from '../support/real.js';

const real = useReleases();
const failing = (error) => ({ traces: [], axes: {}, error });
const histogram = (trace) => ({ type: 'histogram', ...trace });
const contours = (trace) => ({ type: 'histogram2dcontour', x: [1, 2], y: [1, 2], ...trace });

test('two drawings that throw different errors do not agree', () => {
  expect(compareDrawn(failing('one'), failing('one'))).toEqual([]);
  expect(compareDrawn(failing('one'), failing('another'))).toEqual([
    { path: 'error', expected: 'one', actual: 'another' },
  ]);
});

test("a model's cause accepts only the error that a release throws for it", () => {
  const cause = 'nbins is set and there are no samples';
  expect(isExpectedError(cause, 'ax.dtick error: NaN')).toBe(true);
  expect(isExpectedError(cause, "Cannot read properties of undefined (reading 'length')")).toBe(
    false,
  );
  expect(isExpectedError(cause, undefined)).toBe(false);
});

// The gate's runs on real releases meet the other causes.
test.each([
  ['1.41.3', 'no rows to draw', { data: [contours({ ybins: { start: 5, end: 1, size: 1 } })] }],
  [
    '2.35.3',
    'no bins to lend',
    {
      data: [histogram({ x: [1, 2, 5] }), histogram({ x: [3, 3], transforms: [{ type: 'sort' }] })],
      layout: { barmode: 'overlay' },
    },
  ],
] as const)('%s throws as expected where a trace has %s', async (version, cause, figure: any) => {
  const [due] = await modelPlotter(version, shippedBehaviour(version)).play(figure);
  const [seen] = await real.get(version).play(figure, [], { paint: false });
  expect(due.drawing.error).toContain(cause);
  expect(isExpectedError(due.drawing.error, seen.drawing.error)).toBe(true);
});
