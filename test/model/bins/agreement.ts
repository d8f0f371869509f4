import { isExpectedError } from '../../../properties/errors.js';
import { countBins } from '../../../src/model/bins/edges.js';
import { binRelease } from '../../../src/model/bins/models.js';
import { compareDrawings } from '../../../src/drawing/compare.js';
import { describeDifference } from '../../../src/drawing/describe.js';
import type { Snapshot } from '../../../src/model/plot/types.js';
import { useReleases } from '../../support/real.js';

/** Until 1.41, drawing a 2D histogram also writes its colour range and contour levels. */
const NOT_ABOUT_BINS = [
  'zmin',
  'zmax',
  'zauto',
  'contours',
  'autocontour',
  'colorscale',
  'autocolorscale',
];

export async function drawOn(version, figure) {
  return (await useReleases().get(version).play(figure, [], { paint: false }))[0];
}

/** A judge for `survey`. FIGSHIFT_RUNS=5000 makes a long run of it. */
export const against = (version, model) => async (figure) =>
  isQuickToDraw(figure, version)
    ? disagreements(model(figure, version), await drawOn(version, figure))
    : undefined;

/** Where a model's drawing and `gd.data` differ from a real release's. */
export function disagreements(model: Snapshot, real: Snapshot): string[] {
  const [expected, actual] = [model.drawing.error, real.drawing.error];
  if (!isExpectedError(expected, actual)) return [`expected the error ${expected}, got ${actual}`];
  // What a plot holds once it has thrown is anyone's guess.
  if (actual !== undefined) return [];
  const drawn = compareDrawings(model.drawing, real.drawing, { partial: true }).map(
    describeDifference,
  );
  const written = real.data.flatMap((trace, index) => {
    const [due, seen] = [spell(model.data[index]), spell(trace)];
    return due === seen ? [] : [`data[${index}]: expected ${due}, got ${seen}`];
  });
  return [...drawn, ...written];
}

/** A trace as it would be saved, with its keys in order and its numbers free of rounding noise. */
function spell(trace: unknown) {
  return JSON.stringify(trace, (key, value) => {
    if (NOT_ABOUT_BINS.includes(key) || key === '_inputArray') return undefined;
    if (typeof value === 'number')
      return Math.abs(value) < 1e-14 ? 0 : Number(value.toPrecision(13));
    const isObject = value?.constructor === Object;
    return isObject
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  });
}

/** Real plotly.js takes seconds over thousands of bins, and runs out of memory over a million. */
export function isQuickToDraw(figure, version) {
  return binRelease(figure, version).decisions.every(({ bins }) => countBins(bins) <= 2000);
}
