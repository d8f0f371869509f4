import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  TRACE_TYPES,
  transformedFigure,
} from '../../../../properties/generators/transformed-figures.js';
import { asColumn } from '../../../../src/figure/arrays.js';
import { getPath } from '../../../../src/figure/path.js';
import { expandTransforms } from '../../../../src/index.js';
import { useReleases } from '../../../support/real.js';
import { runs } from '../../../support/runs.js';
import { migrateAndVerify, shareVerified } from './support.js';

const real = useReleases();

/** The releases, keeping the first drawing of the source so that it need not be drawn again. */
function recording(source) {
  const seen: any = {};
  const get = (release) => ({
    name: real.get(release).name,
    async paint(...args: [any]) {
      const drawings = await real.get(release).paint(...args);
      if (release.startsWith(source)) seen.drawing = drawings[0];
      return drawings;
    },
  });
  return { get, seen };
}

function expectSameExpansion(figure, drawing, release) {
  // plotly.js does not expand a hidden trace, so only its first group takes a place.
  const expanded = expandTransforms(figure, { release }).filter(
    ({ input }, at, all) => figure.data[input].visible !== false || all[at - 1]?.input !== input,
  );
  for (const drawn of drawing.error ? [] : drawing.traces) {
    const { trace, input, rows, uid } = expanded[drawn.index];
    const { transforms = [], uid: given } = figure.data[input];
    expect(input).toBe(drawn.input);
    if (given && drawn.uid.startsWith(given) && drawn.rows) expect(uid).toBe(drawn.uid);
    for (const [path, values] of Object.entries<unknown[]>(drawn.arrays)) {
      const ours = Array.from(getPath(trace, path) as unknown[]).slice(0, values.length);
      const isGap = (value) =>
        value === undefined || Number.isNaN(value) || (path === 'labels' && value === '');
      expect(ours.map((value) => (isGap(value) ? null : value))).toEqual(values);
    }
    // plotly.js loses track of the rows where a groupby is listed after another kind of transform.
    const types = transforms.map(({ type }) => type);
    const isListedAsRun = types
      .slice(0, types.lastIndexOf('groupby') + 1)
      .every((type) => type === 'groupby');
    if (drawn.rows && isListedAsRun) expect(rows.slice(0, drawn.rows.length)).toEqual(drawn.rows);
  }
}

test('chains expand as on 2.35.3, and their migrations draw the same on 4.3.1', async () => {
  const share = await shareVerified(transformedFigure(), 60, async (figure) => {
    const releases = recording('2');
    const outcome = await migrateAndVerify(releases, figure);
    // A figure that was not drawn counts against the share below.
    if (releases.seen.drawing) expectSameExpansion(figure, releases.seen.drawing, '2.35.3');
    return outcome;
  });
  expect(share).toBeGreaterThan(0.85);
});

/** The same figure with all that is no data moved into its template. */
function inTemplate({ data, layout: { template: _, ...layout } }) {
  const templates = {};
  const split = (from) => {
    const [kept, moved] = [{}, {}];
    for (const [key, value] of Object.entries<any>(from)) {
      if (asColumn(value) || key === 'type' || key === 'uid') kept[key] = value;
      else if (typeof value === 'object') [kept[key], moved[key]] = split(value);
      else moved[key] = value;
    }
    return [kept, moved];
  };
  const traces = data.map((trace) => {
    const [kept, moved] = split(trace);
    (templates[trace.type] ??= []).push(moved);
    return kept;
  });
  return { data: traces, layout: { template: { data: templates, layout } } };
}

test('chains draw the same when their settings come from a template', async () => {
  const check = (figure) => migrateAndVerify(real, inTemplate(figure));
  expect(await shareVerified(transformedFigure(), 30, check)).toBeGreaterThan(0.8);
});

test('migrations of chains from 1.41.3 draw the same on 4.3.1, or say why not', async () => {
  const figures = transformedFigure({ types: TRACE_TYPES.filter((type) => type !== 'waterfall') });
  const check = (figure) => migrateAndVerify(real, figure, { from: '1.41' });
  expect(await shareVerified(figures, 20, check)).toBeGreaterThan(0.5);
});

test('the legacy model expands chains as 1.41.3 did, faults included', async () => {
  const property = fc.asyncProperty(
    transformedFigure({ types: ['scatter', 'bar', 'box'] }),
    async (figure) => {
      const [{ drawing }] = await real.get('1.41').play(figure);
      expectSameExpansion(figure, drawing, '1.41.3');
    },
  );
  await fc.assert(property, { ...runs(30), endOnFailure: true });
});
