import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { REFERENCE_PATH, ruleReference } from '../../../scripts/rule-reference.js';
import { migrate } from '../../../src/migrate/migrate.js';
import { RULES } from '../../../src/migrate/rules/all.js';
import { scratch } from '../../support/cli.js';
import { runs } from '../../support/runs.js';
import { ATTRIBUTE_RULES } from './support.js';

const line = { y: [1, 3, 2] };
const only = ATTRIBUTE_RULES.map((rule) => rule.name);
const migratedCall = (method, args, from = '1.41') => {
  const layout = { updatemenus: [{ buttons: [{ method, args, args2: structuredClone(args) }] }] };
  const [button] = migrate({ data: [line], layout }, { from, skip: ['newer-toggles'] }).figure
    .layout.updatemenus[0].buttons;
  expect(button.args2).toEqual(button.args);
  return button.args;
};

test('docs/rules.md is what `npm run generate:rules` writes', async () => {
  expect(readFileSync(REFERENCE_PATH, 'utf8')).toBe(await ruleReference());
});

test('every rule has tests under its name', () => {
  const files = readdirSync('test/migrate/rules', { recursive: true }).map(String);
  const isTested = (name) => files.some((file) => file.endsWith(`/${name}.test.ts`));
  expect(only.filter((name) => !isTested(name))).toEqual([]);
});

test('figshift rules lists every rule, as text and as JSON', () => {
  const { figshift } = scratch();
  const names = RULES.map((rule) => rule.name);
  expect(figshift('rules').stdout.match(/^\S+/gm)).toEqual(names);
  expect(JSON.parse(figshift('rules --format json').stdout).rules.map((rule) => rule.name)).toEqual(
    names,
  );
});

describe.each(ATTRIBUTE_RULES.map((rule) => [rule.name, rule.example]))(
  '%s',
  (name, { figure, from }) => {
    test('leaves its input alone, and a second run changes nothing', () => {
      const before = structuredClone(figure);
      const result = migrate(figure, { from });
      expect(figure).toEqual(before);
      for (const options of [{ from }, {}])
        expect(migrate(result.figure, options).changes).toEqual([]);
    });

    test('does nothing to a figure that plotly.js 4 drew', () => {
      expect(migrate(figure, { from: '4', only: [name] }).status).toBe('unchanged');
    });
  },
);

test('an ordinary figure is unchanged, whatever types its template styles', () => {
  const template = {
    data: { contour: [{ type: 'contour' }], splom: [{ type: 'splom' }] },
    layout: { geo: {} },
  };
  const figure = {
    data: [{ type: 'bar', x: ['a', 'b'], y: [1, 2], marker: { color: 'teal' } }],
    layout: { title: { text: 'a' }, template },
  };
  for (const from of ['1', '2', '3'])
    expect(migrate(figure, { from })).toMatchObject({ status: 'unchanged', warnings: [] });
  expect(migrate(figure, { from: '1.41' })).toMatchObject({
    status: 'unchanged',
    warnings: [{ rule: 'newer-titles' }],
  });
});

test('a rename keeps the order of keys', () => {
  const layout = {
    width: 1,
    titlefont: { size: 9 },
    xaxis: { autotick: false, type: 'log' },
    height: 1,
  };
  expect(JSON.stringify(migrate({ data: [line], layout }).figure.layout)).toBe(
    '{"width":1,"title":{"font":{"size":9}},"xaxis":{"tickmode":"linear","type":"log"},"height":1}',
  );
});

test.each([
  ['relayout', ['title', 'a'], ['title.text', 'a']],
  ['relayout', [{ 'scene2.xaxis.titlefont.size': 9 }], [{ 'scene2.xaxis.title.font.size': 9 }]],
  ['relayout', ['xaxis', { title: 'a' }], ['xaxis', { title: { text: 'a' } }]],
  [
    'update',
    [{ 'marker.colorbar.title': ['a'] }, { title: 'b' }, [0]],
    [{ 'marker.colorbar.title.text': ['a'] }, { 'title.text': 'b' }, [0]],
  ],
  [
    undefined,
    ['line.color', ['f00', 'blue'], [0]],
    ['line.color', ['rgb(255, 0, 0)', 'blue'], [0]],
  ],
  [
    'restyle',
    [{ marker: [{ colorbar: { title: 'a' } }, null] }],
    [{ marker: [{ colorbar: { title: { text: 'a' } } }, null] }],
  ],
  [
    'relayout',
    ['yaxis2.overlaying', 'y'],
    [{ 'yaxis2.overlaying': 'y', 'yaxis2.tickmode': 'auto' }],
  ],
  ['skip', [{ title: 'a' }], [{ title: 'a' }]],
])('the arguments of %s %j become %j', (method, args, expected) => {
  expect(migratedCall(method, args)).toEqual(expected);
});

test('group styles and the defaults of a template are reached', () => {
  const styles = [{ target: 'a', value: { line: { color: 'f00' } } }];
  const template = { layout: { annotationdefaults: { arrowcolor: 'f00' } } };
  const figure = {
    data: [{ ...line, transforms: [{ type: 'groupby', groups: ['a'], styles }] }],
    layout: { template },
  };
  expect(migrate(figure, { only }).changes.map((change) => change.path)).toEqual([
    'data[0].transforms[0].styles[0].value.line.color',
    'layout.template.layout.annotationdefaults.arrowcolor',
  ]);
});

test("the user's own objects are not attributes", () => {
  const own = JSON.parse('{"title": "a", "color": "f00", "__proto__": {"title": "b"}}');
  const figure = {
    data: [{ ...line, meta: own, customdata: [own], title: 'c' }],
    layout: { meta: own },
  };
  expect(migrate(figure).status).toBe('unchanged');
});

test('rules follow `to`', () => {
  const figure = { data: [{ type: 'scattermapbox', lon: [1], lat: [1] }], layout: { title: 'a' } };
  const rulesFor = (to) => [
    ...new Set(migrate(figure, { to }).changes.map((change) => change.rule)),
  ];
  expect([2, 3, 4].map(rulesFor)).toEqual([[], ['titles'], ['titles', 'mapbox', 'map-view']]);
});

test('attributes of the wrong shape break no rule', () => {
  const name = fc.constantFrom(
    ...`title titlefont colorbar marker line color error_y opacity xaxis yaxis2 overlaying autotick annotations ref scene camera up
    cameraposition mapbox style layers geo center template data layout updatemenus buttons args x y z text bardir zmin dimensions axis
    offsetgroup barmode locations labels values xaxis.title shapes tickformat hovertemplate range tickvals ticksuffix
    hovermode delta relative contours node link customdata modebar`.split(/\s+/),
  );
  const leaf = fc.constantFrom(
    null,
    true,
    false,
    0,
    7,
    '',
    'a',
    'h',
    'f00',
    'group',
    '%',
    'd',
    'x',
    '%{text:f}',
  );
  const { object } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, leaf, tie('object'), fc.array(tie('value'), { maxLength: 3 })),
    object: fc.dictionary(name, tie('value'), { maxKeys: 6, noNullPrototype: true }),
  }));
  const type = fc.constantFrom(
    ...'bar scatter heatmap surface splom scattermapbox scattergeo pointcloud heatmapgl pie box contour sankey parcoords'.split(
      ' ',
    ),
  );
  const trace = fc.tuple(type, object).map(([type, rest]) => ({ ...rest, type }));
  const figure = fc.record({
    data: fc.array(fc.oneof(trace, trace, leaf), { maxLength: 3 }),
    layout: fc.oneof(object, object, leaf),
    frames: fc.array(object, { maxLength: 1 }),
  });
  fc.assert(
    fc.property(figure, fc.constantFrom('1.41', '2'), (one, from) => {
      const result = migrate(one, { from, only });
      expect(result.status === 'failed' ? result.reasons : []).toEqual([]);
      expect(migrate(result.figure, { from, only }).changes).toEqual([]);
    }),
    runs(1000),
  );
});
