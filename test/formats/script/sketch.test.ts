import { describe, expect, test } from 'vitest';
import { migrateCode } from './support.js';

const draw = (layout, data = 'load()') => `Plotly.newPlot(gd, ${data}, ${layout});`;
const trace = (attributes) => `Plotly.newPlot(gd, [{ x: load(), ${attributes} }]);`;

describe('an edit that is right whatever the holes hold is made', () => {
  test.each([
    [draw("{ title: 'a', titlefont: font }"), draw("{ title: { text: 'a', font: font } }")],
    [draw('{ titlefont: { size } }'), draw('{ title: { font: { size } } }')],
    [draw('{ title: { text: a }, titlefont: f }'), draw('{ title: { text: a, font: f } }')],
    [
      draw("{ ...more, title: 'a', titlefont: f }"),
      draw("{ ...more, title: { text: 'a', font: f } }"),
    ],
    [draw('{"title":"a"}'), draw('{"title":{"text":"a"}}')],
    [
      `const title = 'a'; ${draw('{ title }')}`,
      `const title = 'a'; ${draw('{ title: { text: title } }')}`,
    ],
    [
      `const axis = { titlefont: { color }, ticks }; ${draw("{ xaxis: { ...axis, title: 'a' } }")}`,
      `const axis = { ticks }; ${draw("{ xaxis: { ...axis, title: { text: 'a', font: { color } } } }")}`,
    ],
    [
      `const l = { title: 'a', titlefont: { size: 9 } }; l.title = 'b'; ${draw('l')}`,
      `const l = { title: { text: 'a', font: { size: 9 } } }; l.title = { text: 'b', font: { size: 9 } }; ${draw('l')}`,
    ],
    [
      draw('{ xaxis: { autotick: false, dtick } }'),
      draw('{ xaxis: { tickmode: "linear", dtick } }'),
    ],
    [trace("type: 'histogram', autobinx: true"), trace("type: 'histogram'")],
    [trace("line: { color: 'hsv(120, 100%, 100%)' }"), trace("line: { color: 'rgb(0, 255, 0)' }")],
    [
      draw(
        "{ mapbox: { style: 'open-street-map', zoom } }",
        "[{ type: 'scattermapbox', lat, lon }]",
      ),
      draw("{ map: { style: 'open-street-map', zoom } }", "[{ type: 'scattermap', lat, lon }]"),
    ],
    [
      "Plotly.newPlot(gd, [{ type: 'scattergeo', lat, lon }]);",
      "Plotly.newPlot(gd, [{ type: 'scattergeo', lat, lon }], { geo: { fitbounds: false } });",
    ],
    ["Plotly.relayout(gd, 'title', 'In ' + a);", "Plotly.relayout(gd, 'title.text', 'In ' + a);"],
    [
      "Plotly.relayout(gd, { 'xaxis.title': 'a', titlefont: f });",
      "Plotly.relayout(gd, { 'xaxis.title.text': 'a', 'title.font': f });",
    ],
    [
      "const u = {}; u.title = 'a'; Plotly.update(gd, {}, u);",
      "const u = {}; u['title.text'] = 'a'; Plotly.update(gd, {}, u);",
    ],
    [
      "Plotly.restyle(gd, 'colorbar.title', 'a', [0]);",
      "Plotly.restyle(gd, 'colorbar.title.text', 'a', [0]);",
    ],
  ])('%s', (before, after) => {
    expect(migrateCode(before)).toMatchObject({ text: after, named: [] });
  });

  test('comments, line endings and indentation stay', () => {
    const crlf = (text) => draw(text).replaceAll('\n', '\r\n');
    const before =
      "{\n\ttitle: /* a */ 'a', // b\n\ttitlefont: {\n\t\tsize, // c\n\t},\n\twidth,\n}";
    const after =
      "{\n\ttitle: /* a */ {\n\t\ttext: 'a',\n\t\tfont: {\n\t\t\tsize, // c\n\t\t},\n\t}, // b\n\twidth,\n}";
    expect(migrateCode(crlf(before)).text).toBe(crlf(after));
  });

  test('a new value is not taken for an old one that happens to equal it', () => {
    const { text } = migrateCode(
      `const a = 'x'; ${draw('{ title: a }', '[{ y }, { y }]')}`,
      'script',
      { from: '1' },
    );
    expect(text).toContain("{ title: { text: a }, hovermode: 'x',");
  });

  test('a title is edited although its font cannot be', () => {
    const { text, named } = migrateCode(draw("{ title: 'a', titlefont: f, ...more }"));
    expect(text).toBe(draw("{ title: { text: 'a' }, titlefont: f, ...more }"));
    expect(named).toEqual(['1: layout.titlefont']);
  });

  test('a title that is told from an object by its type needs nothing', () => {
    const text = draw("{ title: typeof a === 'string' ? { text: a } : a }");
    expect(migrateCode(text)).toMatchObject({ text, named: [] });
  });
});

describe('any other is named with its line, and the code stays', () => {
  test.each([
    [draw('{\ntitle: props.title }'), 'layout.title', 'text or an object'],
    [draw("{\ntitle: props.title || 'a' }"), 'layout.title', 'text or an object'],
    [
      `export function f(title) { ${draw('{\ntitle }')} } f('a');`,
      'layout.title',
      'text or an object',
    ],
    [`const l = {\ntitle: 'a' }; save(l.title); ${draw('l')}`, 'layout.title', 'line 2 reads it'],
    [
      `const l = {\ntitle: 'a' }; const { title } = { ...l }; ${draw('l')}`,
      'layout.title',
      'reads it',
    ],
    [
      `const l = {\ntitle: 'a' }; new Chart(ctx, { options: l }); ${draw('l')}`,
      'layout.title',
      'other code',
    ],
    [
      `const l: { title: string } = {\ntitle: 'a' }; ${draw('l', '[{ y: [1] }]')}`,
      'layout.title',
      'its type',
    ],
    [
      `const l = {}; const set = (o) => {\no.title = 'a'; }; set(l); set(page); ${draw('l')}`,
      'layout.title',
      'not shown',
    ],
    [draw('{ ...more,\ntitlefont: f }'), 'layout.titlefont', 'members from elsewhere'],
    [draw('{ xaxis: {\nautotick: flag } }'), 'layout.xaxis.autotick', 'computed'],
    [trace("\ntransforms: [{ type: 'filter' }]"), 'data[0].transforms', 'figshift/runtime'],
    [
      "\nPlotly.restyle(gd, 'transforms[0].value', 3);",
      'data[].transforms[0].value',
      'figshift/runtime',
    ],
    [draw('theirs', "[{\ntype: 'scattermapbox', lat, lon }]"), 'data[0].type', 'together'],
    [draw("{\nmapbox: { style: 'open-street-map', zoom } }"), 'layout.mapbox', 'together'],
    [
      `const layout = {}; layout[name] = {\ntitle: 'a' }; ${draw('layout')}`,
      'layout.xaxis.title',
      'nothing in this file',
    ],
    [
      "// plotly\nlayout.yaxis2 = { title: 'a', showgrid };",
      'layout.yaxis2.title',
      'nothing in this file',
    ],
    ["\nPlotly.relayout(gd, 'title', name);", 'layout.title', "'title.text'"],
    [
      "export const look = { xaxis: {\ntitle: 'a' } };",
      'layout.xaxis.title',
      'nothing in this file',
    ],
    [
      "import Plot from './Plot'; <Plot data={d} layout={{\ntitle: 'a' }} />;",
      'layout.title',
      'nothing in this file',
    ],
    [
      "\ngd.layout.yaxis.title = 'a'; Plotly.redraw(gd);",
      'layout.yaxis.title',
      'nothing in this file',
    ],
    [draw("themed('dark', {\ntitle: 'a' })"), 'layout.title', 'nothing in this file'],
    [
      draw("{ yaxis: { ...styled({\ntitle: 'a' }) } }"),
      'layout.yaxis.title',
      'nothing in this file',
    ],
    ["Plotly.relayout(gd, {\n[axis + '.title']: 'a' });", 'layout.xaxis.title', 'not written out'],
    [
      "Plotly.relayout(gd, {\n[`${side}axis.title`]: 'a' });",
      'layout.xaxis.title',
      'not written out',
    ],
    [`${draw('{}')}\ngd.data[0].transforms[0].value = 3;`, 'transforms', 'figshift/runtime'],
    [
      "const page = `<script>\nPlotly.newPlot('a', ${rows}, { title: 'a' })</script>`;",
      'title',
      'title.text',
    ],
  ])('%s', (text, path, step) => {
    const { text: after, named, reasons, reports } = migrateCode(text);
    expect({ after, named }).toEqual({ after: text, named: [`2: ${path}`] });
    expect(reasons[0].message).toContain(step);
    expect(reports.map(({ status }) => status)).toContain('changed');
  });

  test.each([
    [draw("{ title: {% if a %}'a'{% else %}'b'{% endif %} }"), 'html'],
    [draw('{ title: {{ name|tojson }} }'), 'html'],
  ])('in a template: %s', (code, format) => {
    const text = `<script>${code}</script>`;
    expect(migrateCode(text, format)).toMatchObject({ text, named: ['1: layout.title'] });
  });

  test("a title that a component's markup shows", () => {
    const text = `<template><h1>{{ l.title }}</h1></template><script setup>const l = { title: 'a' }; ${draw('l', '[]')}</script>`;
    expect(migrateCode(text, 'component')).toMatchObject({ text, named: ['1: layout.title'] });
  });

  test('the title of a whole figure that has to keep its transforms', () => {
    const rows = "[{ y: [1, 2], transforms: [{ type: 'filter', target: 'y', value: 1 }] }]";
    const text = `${draw("{ title: 'a' }", rows)}\nPlotly.restyle(gd, 'visible', false);`;
    const result = migrateCode(text);
    expect(result).toMatchObject({ text, named: ['1: layout.title'] });
    expect(result.reports[0].status).toBe('failed');
    expect(result.reports[0].reasons[0].message).toContain('line 2 calls Plotly.restyle');
  });

  test.each([
    "this.graph.layout = { title: 'b' }",
    "this.graph = { data: load(), layout: { title: 'b', barmode } }",
  ])('a figure in a field that is not shown to be drawn, and later gets %s', (change) => {
    const text = `class A { private graph = { data: [{ type: 'bar', y: [1] }], layout: { title: 'a' } };\ngo() { ${change}; } }`;
    const { text: after, named } = migrateCode(text);
    expect(after).toBe(text);
    expect(named.sort()).toEqual(['1: layout.title', '2: layout.title']);
  });

  test('a map that has to keep its old name gets no view under the new one', () => {
    const text = `const l = { width }; l.mapbox = { zoom }; save(l.mapbox);\n${draw('l', "[{ type: 'scattermapbox', lat, lon }]")}`;
    const { text: after, named } = migrateCode(text);
    expect(after).toBe(text);
    expect(named).toEqual(['1: layout.mapbox', '2: data[0].type']);
  });

  test('with the runtime, transforms are no break', () => {
    const text = trace("transforms: [{ type: 'filter' }]");
    expect(migrateCode(text, 'script', { from: '2', runtime: true }).named).toEqual([]);
    expect(migrateCode(text, 'script', { from: '2', to: 2 }).named).toEqual([]);
  });
});

test('a figure with holes says that it cannot be verified, and a whole one does not', () => {
  const { found } = migrateCode(`${draw('{}')}\n${draw('{}', '[{ y: [1] }]')}`);
  expect(found.figures.map(({ unknown }) => unknown)).toEqual([
    expect.stringContaining('computed'),
    undefined,
  ]);
});
