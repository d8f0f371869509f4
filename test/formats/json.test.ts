import { describe, expect, test } from 'vitest';
import { containerByContent } from '../../src/formats/detect.js';
import { findFigures } from '../../src/formats/find.js';
import { rewriteLine } from '../../src/formats/rewrite.js';
import { dropAutobin, edited, editing, split } from './support.js';

const trace = { type: 'histogram', x: [1, 2], autobinx: true };
const figure = { data: [trace], layout: {} };
const places = (value) =>
  findFigures(JSON.stringify(value), 'json').figures.map(({ place }) => place);

describe('finding figures in JSON', () => {
  test.each([
    ['a figure', figure, ['']],
    ['a bare list of traces', [trace], ['']],
    ['a list of figures', [figure, figure], ['[0]', '[1]']],
    [
      'a Dash layout',
      { props: { children: [{ props: { figure } }] } },
      ['props.children[0].props.figure'],
    ],
    ['a figure inside a figure', { ...figure, chartData: figure }, ['', 'chartData']],
    ['JSON in a string', { 'a b': JSON.stringify({ figure }) }, ['["a b"] > figure']],
    ['JSON encoded twice', JSON.stringify(JSON.stringify(figure)), ['']],
    ['traces beside their layout', { state: { _data: [trace], _layout: {} } }, ['state']],
    ['a trace of shared columns', { data: [{ xsrc: 'a', transforms: [{ type: 'sort' }] }] }, ['']],
    ['a layout alone', { layout: { xaxis: { title: 'a' } } }, ['']],
    [
      'an htmlwidget, but not its attrs',
      { x: { ...figure, attrs: { a1: trace, a2: [trace] } } },
      ['x'],
    ],
    ['an htmlwidget with one row', { x: { data: [{ type: 'bar', x: 'a', y: 1 }] } }, ['x']],
  ])('finds %s', (_, value, expected) => {
    expect(places(value)).toEqual(expected);
    expect(findFigures(JSON.stringify(value), 'json').problems).toEqual([]);
  });

  test.each([
    ['Vega', { data: [{ name: 't', values: [1], transforms: [{ type: 'filter' }] }] }],
    ['ECharts', { series: [{ type: 'bar', data: [1, 2], transforms: [{ type: 'sort' }] }] }],
    ['Chart.js', { type: 'bar', data: { datasets: [{ type: 'bar', data: [1] }] } }],
    ['rows of a table', { data: [{ x: 1, y: 2, type: 'a' }], layout: { columns: 2 } }],
    ['a template', { data: { bar: [{ type: 'bar', marker: {} }] }, layout: { xaxis: {} } }],
    ['a build configuration', { css: { transforms: ['size/px'] } }],
  ])('leaves %s alone', (_, value) => {
    expect(findFigures(JSON.stringify(value), 'json')).toMatchObject({ figures: [], problems: [] });
  });

  test('does not guess the layout of traces that have one in another column', () => {
    const row = { data: JSON.stringify([trace]), layout: '{"barmode": "overlay"}' };
    expect(findFigures(JSON.stringify(row), 'json')).toMatchObject({
      figures: [],
      problems: [{ place: 'data', fatal: true }],
    });
  });

  test('reports an old trace that is in no figure', () => {
    const { problems } = findFigures(JSON.stringify({ saved: trace }), 'json');
    expect(problems).toMatchObject([{ place: 'saved', fatal: true }]);
  });

  test.each([
    ['{\n "data": [1 2]}', 2, 13, 'expected "," or "]"'],
    ['{"data": [{"x": [1,', 1, 20, 'cut short'],
    ["{'data': []}", 1, 2, 'json.dumps'],
    ['{}\r{}', 2, 1, 'a second value'],
    ['```json\n{}\n```', 1, 1, 'a Markdown fence'],
    ['{"a": None}', 1, 7, 'json.dumps'],
    ['{\n<<<<<<< HEAD\n', 2, 1, 'merge conflict'],
    ['{"a": "b\nc"}', 1, 7, 'line break'],
  ])('says where and why %j is broken', (text, line, column, cause) => {
    expect(findFigures(text, 'json').problems).toEqual([
      { place: '', line, column, fatal: true, message: expect.stringContaining(cause) },
    ]);
  });

  test.each(['', '/**/'])('refuses nesting past the limit, in and outside a figure', (comment) => {
    const deep = '['.repeat(50_000) + ']'.repeat(50_000);
    for (const text of [deep, `{"data":[{"x":[1],"meta":${deep}}]}`]) {
      expect(findFigures(comment + text, 'json').problems[0].message).toContain('200 levels');
    }
  });

  test.each([
    ['{"a":1}\n{"a":2}\n', 'lines'],
    ['{"a":\n{"a":2}\n{"a":3}\n', 'lines'],
    ['{"a":1}\nnonsense\n{"a":3}\n', 'lines'],
    ['[\n{"a":2}\n]\n', 'json'],
    ['{"data":[\n{"a":2}\n]}\n', 'json'],
    ['// saved\n{"a":1}\n', 'json'],
    ['<!doctype html>', 'html'],
    ['# Title\n```js\n```', 'markdown'],
    ['Plotly.newPlot(a, b)', 'script'],
  ])('takes %j for %s', (text, container) => {
    expect(containerByContent(text)).toBe(container);
  });
});

describe('editing JSON', () => {
  const inTrace = (members, change) => {
    const [start, end] = ['{"data": [{', '}]}'];
    const result = edited(start + members + end, 'json', (f) => change(f.data[0]));
    return result.slice(start.length, -end.length);
  };
  const drop = (t) => delete t.a;
  const add = (t) => (t.b = { c: [1, 2] });

  test.each([
    ['"a": 1, "x": [1]', '"x": [1]'],
    ['"x": [1], "a": 1', '"x": [1]'],
    ['\r\n\t"x": [1],\r\n\t"a": 1\r\n', '\r\n\t"x": [1]\r\n'],
    ['\n "x": [1], \n "a": 1, \n "y": [2]\n', '\n "x": [1], \n "y": [2]\n'],
    ['\n "x": [1],\n "a": 1,\n', '\n "x": [1],\n'],
    ['"x": [1], "a": 1,\n "y": [2]', '"x": [1],\n "y": [2]'],
    ['"a": 1, "x": [1], "a": 2', '"x": [1]'],
    ['\n "x": [1], // data\n "a": 1\n', '\n "x": [1] // data\n'],
    ['"x": [1], // data\n "a": 1', '"x": [1] // data\n '],
    ['"a": [/* why */ 1], "x": [1]', '/* why */ "x": [1]'],
  ])('removes a key with its comma from %j', (before, after) => {
    expect(inTrace(before, drop)).toBe(after);
  });

  test.each([
    ['"x":[1],"y":[2]', '"x":[1],"y":[2],"b":{"c":[1,2]}'],
    ['"x": [1]', '"x": [1], "b": {"c": [1, 2]}'],
    ['\n\t"x": [1, 2] // data\n', '\n\t"x": [1, 2], // data\n\t"b": {\n\t\t"c": [1, 2]\n\t}\n'],
    [
      '\n "x": [\n  1,\n  2\n ],\n',
      '\n "x": [\n  1,\n  2\n ],\n "b": {\n  "c": [\n   1,\n   2,\n  ],\n },\n',
    ],
  ])("adds a key in its neighbours' style to %j", (before, after) => {
    expect(inTrace(before, add)).toBe(after);
  });

  test('renames a key in place', () => {
    const rename = (t) => ((t.cmin = t.zmin), delete t.zmin);
    expect(inTrace('"zmin" : 1.50, "x": [1]', rename)).toBe('"cmin" : 1.50, "x": [1]');
  });

  test('puts a new key where the key that it succeeds stood', () => {
    const change = (t) => ((t.title = { font: t.titlefont }), delete t.titlefont);
    expect(inTrace('"titlefont": {"size": 9.0}, "x": [1]', change)).toBe(
      '"title": {"font": {"size": 9.0}}, "x": [1]',
    );
  });

  test('keeps spellings when one trace becomes many', () => {
    const text = String.raw`{"data": [
  {"x": ["\u00e9", "a\/b", "c"], "y": [75.0, 1e3, NaN], "transforms": [], "opacity": 1.0},
  {"y": [75]}
]}`;
    expect(edited(text, 'json', split([2, 0], [1]))).toBe(String.raw`{"data": [
  {"x": ["c", "\u00e9"], "y": [NaN, 75.0], "opacity": 1.0},
  {"x": ["a\/b"], "y": [1e3], "opacity": 1.0},
  {"y": [75]}
]}`);
  });

  test('keeps spellings of values that move into new lists', () => {
    const text = '{"data":[{"y":[75.0,12345678901234567890]}]}';
    const change = (f) => (f.frames = [{ data: [{ y: f.data[0].y }], traces: [75] }]);
    expect(edited(text, 'json', change)).toContain(
      '"frames":[{"data":[{"y":[75.0,12345678901234567890]}],"traces":[75]}]',
    );
  });

  test('follows long integers that read as the same double', () => {
    const [a, b, c] = [1, 2, 3].map((last) => `1234567890123456789${last}`);
    expect(
      edited(`{"data":[{"x":[1,2,3],"ids":[${a},${b},${c}]}]}`, 'json', split([2], [1, 0])),
    ).toBe(`{"data":[{"x":[3],"ids":[${c}]},{"x":[2,1],"ids":[${b},${a}]}]}`);
  });

  test('refuses when the result depends on digits that a double drops', () => {
    const text = '{"data":[{"x":[12345678901234567891,12345678901234567892]}]}';
    const result = editing(text, 'json', (f) => (f.data[0].x = [...new Set(f.data[0].x)]));
    expect(result).toMatchObject({ text, refused: [expect.stringContaining('long numbers')] });
  });

  test('writes typed arrays as lists, and nothing that JSON cannot read', () => {
    const change = (t) => (t.x = Float64Array.of(0.5, NaN, -Infinity));
    expect(inTrace('"x": [1, 2]', change)).toBe('"x": [0.5, null, -1e999]');
  });

  test('treats __proto__ and constructor as plain keys', () => {
    const members = '"x": [1], "__proto__": {"a": 1}, "constructor": 2, "a": 1';
    expect(inTrace(members, drop)).toBe('"x": [1], "__proto__": {"a": 1}, "constructor": 2');
  });

  test('edits JSON inside a string without touching its other escapes', () => {
    const text = String.raw`{"f": "{\"data\": [{\"x\": [\"\\u00e9\u00e9\"], \u0022a\u0022: 1}]}"}`;
    const change = (f) => ((f.data[0].name = 'ü"'), (f.data[0].a = 2));
    expect(edited(text, 'json', change)).toBe(
      String.raw`{"f": "{\"data\": [{\"x\": [\"\\u00e9\u00e9\"], \u0022a\u0022: 2, \"name\": \"\\u00fc\\\"\"}]}"}`,
    );
  });

  test('refuses a layout for a bare list, and goes on with the other figures', () => {
    const result = editing(JSON.stringify({ a: [trace], b: figure }), 'json', (f) => {
      f.layout = { barmode: 'overlay' };
    });
    expect(result.refused).toEqual([expect.stringContaining('bare list')]);
    expect(JSON.parse(result.text)).toEqual({
      a: [trace],
      b: { ...figure, layout: { barmode: 'overlay' } },
    });
  });

  test.each([
    ['{"id":1,"f":{"data":[{"x":[1],"autobinx":true}]}}\r', true],
    ['{"id": 1, "f": {"data": [{"x": ["a,b", 2], "autobinx": true}], "layout": {}}}', true],
    ['{"id":1.0,"f":{"data":[{"x":[1e-05,2.0,NaN],"name":"\\u00e9","autobinx":true}]}}', true],
    ['{"data":[{"x":[1,1.0],"autobinx":true}]}', false],
    ['{"data":[{"x":[1],"text":["é","\\u00e9"],"autobinx":true}]}', false],
    ['{"data":[{"x":[1],"ids":[9007199254740993],"autobinx":true}]}', false],
    ['{"data":[{"x":[1],"name":"a","name":"b","autobinx":true}]}', false],
    ['{"2":0,"1":0,"data":[{"x":[1],"autobinx":true}]}', false],
    ['{"data": [{"x": [1,2], "autobinx": true}]}', false],
  ])('the quick way for %j gives what span edits give, or declines', (line, isQuick) => {
    const found = findFigures(line, 'json');
    const after = structuredClone(found.figures[0].figure);
    dropAutobin(after);
    const quick = rewriteLine(
      line,
      found,
      new Map([[found.figures[0], { figure: after, redo: (f) => f }]]),
    );
    expect(quick).toBe(isQuick ? edited(line, 'json', dropAutobin) : undefined);
  });
});

describe('notebooks', () => {
  const html = [
    '<script>\n',
    'Plotly.newPlot("a", [{\n',
    '  x: [1],\n',
    '  autobinx: true,\n',
    '  y: [2]\n',
    '}]);\n',
    '</script>',
  ];
  const loader =
    '<script>require.config({paths: {plotly: "https://cdn.plot.ly/plotly-1.39.4.min"}})</script>';
  const notebook = (lines, shown) => {
    const cell = (data, metadata = {}) => ({
      cell_type: 'code',
      source: html,
      outputs: [{ data, metadata }],
    });
    const data = {
      'application/vnd.plotly.v1+json': shown,
      'text/html': lines,
      'text/vnd.plotly.v1+html': lines.join(''),
      'text/plain': html,
    };
    return JSON.stringify(
      { nbformat: 4, cells: [cell({ 'text/html': loader }), cell(data, { editor: shown })] },
      null,
      1,
    );
  };

  test('edits every output, gives each new line its own string, and never a source', () => {
    const change = (f) => (dropAutobin(f), (f.data[0].name = 'n'));
    const lines = [...html.slice(0, 3), '  y: [2],\n', '  name: "n"\n', ...html.slice(5)];
    const shown = { ...figure, data: [{ type: 'histogram', x: [1, 2], name: 'n' }] };
    expect(edited(notebook(html, figure), 'json', change)).toBe(notebook(lines, shown));
  });
});
