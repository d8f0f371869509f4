import { expect, test } from 'vitest';
import { allows, groupsInSchema } from '../../properties/schema/attributes.js';
import { RecipeDraft } from '../../properties/schema/draft.js';
import { enlargeFor, positionFor } from '../../properties/schema/needed-data.js';
import { planDrafts } from '../../properties/schema/plan.js';
import { figureFrom, keeping } from '../../properties/schema/recipe.js';
import { USUAL_CHARTS } from '../../properties/schema/usual-charts.js';
import { useReleases } from '../support/real.js';

const real = useReleases();
const schemaOf = (attributes: object) =>
  groupsInSchema({ traces: { bar: { attributes } }, layout: { layoutAttributes: {} } });
const recipesOf = (earlier, later, seed: number, runs: number) =>
  planDrafts(earlier, later, { seed, runs }).map(({ recipe }) => recipe);

test('a run without random figures tries what was removed, a default that changed, and negative amounts', () => {
  const glow = (dflt: number) => ({
    visible: { valType: 'boolean' },
    width: { valType: 'number', dflt },
  });
  const kind = (...values: string[]) => ({ valType: 'enumerated', values });
  const earlier = schemaOf({
    kept: { valType: 'boolean' },
    gone: { valType: 'boolean', dflt: true },
    kind: kind('a', 'b'),
    glow: glow(1),
  });
  const later = schemaOf({ kept: { valType: 'boolean' }, kind: kind('a'), glow: glow(2) });
  expect(recipesOf(earlier, later, 1, 0)).toEqual([
    { data: [{ type: 'bar' }] },
    { data: [{ type: 'bar', gone: false, kind: 'b', 'glow.visible': true }] },
    { data: [{ type: 'bar', y: [-1, 4, 1, 6] }] },
  ]);
});

test('a seed gives the same figures each time, more runs add to them, and another seed gives others', async () => {
  const groups = groupsInSchema(await real.get('2').schema());
  const [few, more] = [10, 20].map((runs) => recipesOf(groups, groups, 7, runs));
  expect(more.slice(0, few.length)).toEqual(few);
  expect(recipesOf(groups, groups, 8, 10).at(-1)).not.toEqual(few.at(-1));
});

test('an attribute that no release has yet is tried with each of its values', () => {
  const values = ['a', 'b', 'c', 'd', 'e'];
  const groups = schemaOf({ novel: { valType: 'enumerated', values, dflt: 'a' } });
  const tried = new Set(
    recipesOf(groups, groups, 1, 8).flatMap(({ data }) => data.map(({ novel }) => novel)),
  );
  expect([...tried].filter(Boolean).sort()).toEqual(values.slice(1));
});

test('every plain trace is one that plotly.js finds valid', async () => {
  const groups = groupsInSchema(await real.get('4').schema());
  const data = recipesOf(groups, groups, 1, 0)
    .filter((recipe) => !USUAL_CHARTS.includes(recipe))
    .flatMap((recipe) => figureFrom(recipe).data);
  const complaints = await real.get('4').validate({ data });
  // Areas need outlines, which the figures leave to the network.
  const invalid = complaints.filter(({ trace }) => !/^choropleth/.test(`${data[trace!].type}`));
  expect([data.length > 40, invalid]).toEqual([true, []]);
});

test('a setting that is taken out gives way to the plain column', () => {
  const recipe = { data: [{ type: 'box', y: null, x: [5, 6], 'marker.color': 'red' }] };
  expect(figureFrom(recipe)).toEqual({
    data: [{ type: 'box', x: [5, 6], marker: { color: 'red' } }],
  });
  expect(figureFrom(keeping(recipe, ({ path }) => path === 'x')).data[0].y).toHaveLength(9);
});

test('an attribute comes with what it needs to show', async () => {
  const groups = groupsInSchema(await real.get('4').schema());
  const figureWith = (type, group, path) => {
    const draft = new RecipeDraft(groups, { data: [{ type }] });
    draft.set(group, path, draft.valuesOf(group, path, 0)[0], 0);
    return figureFrom(draft.recipe);
  };
  expect(figureWith('heatmap', 'trace heatmap', 'connectgaps').data[0].z![1]).toEqual([
    5,
    null,
    8,
    3,
  ]);
  expect(figureWith('treemap', 'trace treemap', 'count').data[0]).not.toHaveProperty('values');
  expect(figureWith('bar', 'layout yaxis', 'yaxis.scaleratio').layout!.yaxis).toMatchObject({
    scaleanchor: 'x',
  });
});

test.each([
  ['yaxis.separatethousands', [2, null, -9], [2000, null, -9000]],
  ['yaxis.minexponent', [0, 0.25], [0, 25_000]],
  ['yaxis.minexponent', [3e9], [3e9]],
  ['yaxis.minexponent', ['north'], ['north']],
])('%s makes %j into %j', (path, y, enlarged) => {
  const recipe = { data: [{ type: 'bar', y }] };
  enlargeFor(path, recipe);
  expect(recipe.data[0].y).toEqual(enlarged);
});

test.each([
  ['xperiod', [5, null, 7, 5], ['2021-03-04', null, '2021-03-06', '2021-03-04']],
  ['xaxis.rangebreaks[0].bounds', ['a'], ['2021-03-04']],
  ['xperiod', ['2020-01-01'], ['2020-01-01']],
  ['yperiod', [5], [5]],
  ['xaxis.categoryorder', [5, 7, 5], ['north', 'east', 'north']],
])('%s makes the positions %j into %j', (path, x, dated) => {
  const recipe = { data: [{ type: 'bar', x }] };
  positionFor(path, recipe);
  expect(recipe.data).toEqual([{ type: 'bar', x: dated }]);
});

test('the usual charts are valid, and an old release gets those that it knows', async () => {
  const [old, latest] = await Promise.all(
    ['1.41', '4'].map(async (name) => {
      const groups = groupsInSchema(await real.get(name).schema());
      const allowed = USUAL_CHARTS.filter((recipe) => allows(groups, recipe));
      for (const recipe of allowed) {
        const complaints = await real.get(name).validate(figureFrom(recipe));
        // The name of a weekday is `dynamic`, as it becomes a number.
        expect(complaints.filter(({ code }) => code !== 'dynamic')).toEqual([]);
      }
      return allowed;
    }),
  );
  expect(latest).toEqual(USUAL_CHARTS);
  expect(old.length).toBeGreaterThan(30);
  expect(JSON.stringify(old)).not.toMatch(/total descending|rangebreaks|treemap/);
});
