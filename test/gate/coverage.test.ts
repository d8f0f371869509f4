// A default run must reach the regions where faults hide. These fail when a generator dries up.
import { expect, test } from 'vitest';
import { FUNCTIONS, OPERATIONS } from '../../properties/generators/transforms.js';
import { HISTOGRAM_SUITES, TRANSFORM_SUITES } from '../../properties/suites/all.js';
import { caseAt } from '../../properties/suites/sample.js';
import { binReference } from '../../src/model/bins/reference/reference.js';
import { runs } from '../support/runs.js';

const casesOf = (suites): any[] =>
  suites.flatMap((suite) =>
    Array.from({ length: suite.runs }, (_, run) => caseAt(suite, run, runs(1).seed)),
  );
const histogramCases = casesOf(HISTOGRAM_SUITES);
const transformCases = casesOf(TRANSFORM_SUITES);
const decisions = histogramCases.map(({ figure }) => binReference(figure).decisions);

const samplesOf = ({ dimension }) =>
  [...dimension.samples()].filter((value) => !Number.isNaN(value));
const partsOf = ({ dimension }) =>
  Object.keys(dimension.histogram.trace.own[`${dimension.letter}bins`] ?? {}).length;

const REGIONS = {
  'samples on edges': (one) =>
    samplesOf(one).some((value) => (value - one.bins.start) % one.bins.size === 0),
  'a sample at its explicit end': (one) => samplesOf(one).includes(one.bins.end),
  'single values': (one) => new Set(samplesOf(one)).size === 1,
  gaps: (one) => samplesOf(one).length < one.dimension.samples().length,
  'partial bins': (one) => [1, 2].includes(partsOf(one)),
  'groups of three or more': (one) => one.group.length >= 3,
  'vertical bars': (one) => one.dimension.letter === 'x',
  'horizontal bars': (one) =>
    one.dimension.letter === 'y' && one.dimension.histogram.dimensions.length === 1,
  grids: (one) => one.dimension.histogram.dimensions.length === 2,
  months: (one) => typeof one.bins.size === 'string',
  categories: (one) => one.dimension.axis.type === 'category',
  'world calendars': (one) => one.dimension.calendar !== 'gregorian',
};

test.each(Object.entries(REGIONS))('at least 25 figures have %s', (_, isIn) => {
  expect(decisions.filter((figure) => figure.some(isIn)).length).toBeGreaterThanOrEqual(25);
});

test.each([false, 'legendonly'])('at least 10 figures have a trace with visible: %s', (visible) => {
  const hiding = histogramCases.filter(({ figure }) =>
    figure.data.some((one) => one.visible === visible),
  );
  expect(hiding.length).toBeGreaterThanOrEqual(10);
});

test('every histfunc meets every histnorm and every running total, in both orientations', () => {
  const traces = histogramCases.flatMap(({ figure }) => figure.data);
  const modes = traces
    .filter((one) => one.histfunc && one.histnorm !== undefined && one.orientation)
    .map(({ histfunc, histnorm, orientation, cumulative }) =>
      [histfunc, histnorm, orientation, cumulative?.direction, cumulative?.currentbin].join(),
    );
  expect(new Set(modes).size).toBeGreaterThanOrEqual(5 * 5 * 2 * 7);
});

test('sequences make every kind of call', () => {
  const methods = new Set(histogramCases.flatMap(({ calls }) => calls.map(({ method }) => method)));
  expect([...methods].sort().join(' ')).toBe(
    'addTraces deleteTraces extendTraces moveTraces newPlot react relayout restyle toggleLegend update',
  );
});

const transforms = transformCases.flatMap(({ figure }) =>
  figure.data.flatMap((trace) =>
    (trace.transforms ?? []).map((transform) => ({ trace, transform })),
  ),
);

test.each(OPERATIONS)('the filter %s meets rows on both of its boundaries', (operation) => {
  const onBoth = transforms.filter(({ transform: { target, value, ...rest } }) => {
    if (rest.operation !== operation || !Array.isArray(target) || value?.length !== 2) return false;
    return [...value].every((bound) => target.includes(bound));
  });
  expect(onBoth.length).toBeGreaterThanOrEqual(4);
});

test.each(FUNCTIONS)('the aggregation %s meets gaps', (func) => {
  const overGaps = transforms.filter(({ trace, transform }) =>
    transform.aggregations?.some((one) => one.func === func && trace[one.target]?.includes(null)),
  );
  expect(overGaps.length).toBeGreaterThanOrEqual(10);
});
