import { readdirSync, readFileSync, statSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { scratch } from '../support/cli.js';
import { migrateCode } from './script/support.js';

const FIXTURES = 'test/formats/fixtures/source-code';
const FILES = Object.fromEntries(
  (readdirSync(FIXTURES, { recursive: true }) as string[])
    .filter((name) => statSync(`${FIXTURES}/${name}`).isFile())
    .map((name) => [name, readFileSync(`${FIXTURES}/${name}`, 'utf8')]),
);
const withText = (name) => FILES[name].replace(/title: ('\w+')/g, 'title: { text: $1 }');
const namedIn = ({ figures }) =>
  figures.flatMap(({ file, reasons }) =>
    reasons.map(({ line, path }) => `${file}:${line} ${path}`),
  );

describe('the command', () => {
  test('migrates a literal layout beside computed data, and in JSX', () => {
    const { migrate, read } = scratch(FILES);
    const { exit, figures } = migrate('computed-data.js react-in-js.js --write');
    expect(exit).toBe(0);
    expect(figures[0]).toMatchObject({
      line: 3,
      status: 'migrated',
      changes: [{ line: 2 }, { line: 2 }],
    });
    for (const name of ['computed-data.js', 'react-in-js.js'])
      expect(read(name)).toBe(withText(name));
  });

  test('gives a folder the results of its files by name', () => {
    const { migrate } = scratch(FILES);
    const names = Object.keys(FILES).filter((name) => name.startsWith('every-kind/'));
    const folder = migrate('every-kind --check');
    expect(migrate(`${names.sort().join(' ')} --check`).figures).toEqual(folder.figures);
    expect(folder).toMatchObject({ exit: 1, summary: { migrated: 7, failed: 0, notAnalysed: 2 } });
    expect(folder.figures[0]).toMatchObject({
      from: '2.20.0',
      assumed: expect.stringContaining('package.json'),
    });
    expect(namedIn(folder)).toEqual([
      'every-kind/rain.py:3 scattermapbox',
      'every-kind/rain.py:3 title',
      'every-kind/rain.yaml:5 title',
      'every-kind/rain.yaml:6 titlefont',
    ]);
  });

  test("reports the script and the layout of Grafana's panels", () => {
    const { migrate, read } = scratch(FILES);
    const report = migrate('grafana-panel.json --write');
    expect(namedIn(report)).toEqual([
      'grafana-panel.json:3 title',
      'grafana-panel.json:3 titlefont',
      'grafana-panel.json:4 layout.yaxis.title',
    ]);
    expect([report.exit, read('grafana-panel.json')]).toEqual([1, FILES['grafana-panel.json']]);
  });

  test.each(['--write', '--update-script --write'])(
    'moves the key of a relayout with %s',
    (flags) => {
      const { migrate, read } = scratch(FILES);
      expect(migrate(`relayout-title.html ${flags}`).exit).toBe(0);
      expect(read('relayout-title.html')).toContain(
        "relayout('rain', 'title.text', 'Rain in ' + town)",
      );
      expect(read('relayout-title.html').includes('plotly-2.20.0')).toBe(flags === '--write');
    },
  );

  test('renames Plotly.plot, and names the other removed calls and modules', () => {
    const { migrate, read } = scratch(FILES);
    expect(namedIn(migrate('removed-api --update-script --write'))).toEqual([
      'removed-api/bundle.js:1 plotly.js/lib/groupby',
      'removed-api/bundle.js:1 plotly.js/lib/filter',
      'removed-api/d3.js:1 Plotly.d3',
      'removed-api/plot-computed.js:1 Plotly.d3',
    ]);
    for (const name of ['plot.js', 'plot-computed.js', 'jinja.html'].map(
      (one) => `removed-api/${one}`,
    ))
      expect(read(name)).toBe(FILES[name].replace('.plot(', '.newPlot('));
  });

  test('never calls a figure with holes verified', () => {
    const { figures } = scratch(FILES).migrate('computed-data.js --verify');
    expect(figures[0].verification).toEqual({
      outcome: 'not-verified',
      reason: expect.stringContaining('computed'),
    });
  });

  test("holds back what the project's release cannot read, unless it is to be raised", () => {
    const code = "Plotly.newPlot(gd, load(), { title: 'a' });";
    const manifest = '{ "dependencies": { "plotly.js-dist": "1.41.3" } }';
    const { migrate, read } = scratch({
      'package.json': manifest,
      'a.ts': code,
      'b.vue': `<script>${code}</script>`,
    });
    const held = { changes: [], heldBack: [{ path: 'layout.title', line: 1 }] };
    expect(migrate('. --check')).toMatchObject({ exit: 1, figures: [held, held] });
    for (const { warnings } of migrate('. --update-script --write').figures)
      expect(warnings.at(-1).message).toContain('raise plotly.js-dist in package.json');
    expect([read('a.ts'), read('package.json')]).toEqual([
      code.replace("'a'", "{ text: 'a' }"),
      manifest,
    ]);
  });
});

test("an Angular component's template is read from its own file", () => {
  const code = (title) =>
    `@Component({ templateUrl: './a.html' })\nclass A { rain = { title: ${title} }; page = { title: 'b' }; }`;
  const template = (more) =>
    `<plotly-plot [data]="rows$ | async" [layout]="rain" [config]="{ a: 1 }"></plotly-plot>${more}`;
  const run = (html) =>
    migrateCode(code("'a'"), 'script', {}, scratch({ 'a.html': html }).path('a.ts'));
  expect(run(template('{{ page.title }}'))).toMatchObject({
    text: code("{ text: 'a' }"),
    named: [],
  });
  expect(run(template('{{ rain.title }}'))).toMatchObject({
    text: code("'a'"),
    named: ['2: layout.title'],
  });
});

test.each([
  ['a.min.js', "Plotly.newPlot(e,t,{title:'a'})"],
  ['a.js', `${'function a(e,t){return e+t}'.repeat(100)}Plotly.newPlot(e,t,{title:'a'})`],
  ['a.js', `__webpack_require__(1);${'\n'.repeat(2000)}Plotly.newPlot(e, t, { title: 'a' })`],
])('skips what a tool built, with a note (%#)', (name, text) => {
  expect(migrateCode(text, 'script', {}, name)).toMatchObject({
    text,
    found: { figures: [], problems: [{ isUnread: true }] },
  });
});

test('reads the code that a template gives to a script of the template that it extends', () => {
  const text = (title) =>
    `{% extends "a.html" %}{% block js %}Plotly.newPlot('a', {{ rows }}, { title: ${title} });{% endblock %}`;
  expect(migrateCode(text("'a'"), 'html').text).toBe(text("{ text: 'a' }"));
});

test.each([
  "<?php\necho '<script>Plotly.newPlot(a, b, { title: 1 })</script>';",
  "<?php $a->b();\necho '<script>Plotly.newPlot(a, b, { title: 1 })</script>'; ?>",
  '<script>if (\nPlotly.newPlot(a, b, { title: 1 })</script>',
])('names the lines of a script that cannot be edited: %s', (text) => {
  expect(migrateCode(text, 'html')).toMatchObject({ text, named: ['2: title'] });
});

test('in other languages, passes over comments, converted titles and files without plotly', () => {
  const python =
    "import plotly\n# titlefont=1\nfig.update_layout(title='a', xaxis_titlefont_size=9)\npage = {'title': 'a'}";
  expect(migrateCode(python, 'other').named).toEqual(['3: titlefont']);
  expect(migrateCode('layout:\n  title: a', 'other').found).toMatchObject({
    figures: [],
    problems: [],
  });
});
