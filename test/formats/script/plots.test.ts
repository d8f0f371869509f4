import { describe, expect, test } from 'vitest';
import { findFigures } from '../../../src/formats/find.js';
import { Syntax } from '../../../src/formats/script/parse.js';
import { dropAutobin, edited, editing, split } from '../support.js';

const OLD = "{x: [1, 2], type: 'histogram', autobinx: true}";
const NEW = "{x: [1, 2], type: 'histogram'}";
const JSON_OLD = '{"data":[{"x":[1],"autobinx":true}]}';
const withoutAutobin = (text) => text.replaceAll(OLD, NEW).replaceAll(',"autobinx":true', '');

describe('figures that are written out in full', () => {
  test.each([
    `Plotly.newPlot('a', [${OLD}], {}, {f() {}});`,
    `window.Plotly?.react(gd, {data: [${OLD}], config: settings()});`,
    `var t = ${OLD}, data = [t];\nconsole.log(data);\nPlotly.plot('a', data);`,
    `t = ${OLD}; data = [t]; layout = {}; Plotly.plot('a', {data, layout});`,
    `const f = {data: [${OLD}]};\n$(() => Plotly.newPlot('a', f.data, f.layout || {}));`,
    `var f = {data: [${OLD}]}; Plotly.newPlot(a, f || {});`,
    `var data = [${OLD}]; Plotly.newPlot('a', data); var data = [${OLD}]; Plotly.newPlot('b', data);`,
    `const data = [${OLD}]; function other(data) { data.push(1); } Plotly.newPlot('a', data);`,
    `const data = [${OLD}]; Plotly.newPlot('a', data); Plotly.newPlot('b', data);`,
    `for (const id of ids) Plotly.newPlot(id, [${OLD}]); Plotly.animate(gd, {data: [{x: [3]}]});`,
    `{ let gd = 'a'; Plotly.plot(gd, [${OLD}]); } { let gd = 'b'; Plotly.plot(gd, [${OLD}]); }`,
    `window.f = {data: [${OLD}]}; Plotly.newPlot('a', f);`,
    `var figure = {data: [${OLD}]}; render(figure);`,
    `export default { charts: [{data: [${OLD}]}] };`,
    `const f = JSON.parse('${JSON_OLD}'); Plotly.newPlot('a', f.data, f.layout);`,
  ])('edits the figure in %s', (code) => {
    expect(findFigures(code, 'script').problems).toEqual([]);
    expect(edited(code, 'script', dropAutobin)).toBe(withoutAutobin(code));
  });

  test.each([
    `Plotly.newPlot('a', [{x: load(), autobinx: true}]);`,
    `Plotly.newPlot('a', [${OLD}], makeLayout());`,
    `Plotly.newPlot('a', [{...base, autobinx: true}]);`,
    `var t = ${OLD}; t.x = load(); Plotly.newPlot('a', [t]);`,
    `var data = [${OLD}]; addMore(data); Plotly.newPlot('a', data);`,
    `var x = []; x.push(1); Plotly.newPlot('a', [{x, autobinx: true}]);`,
    `var data = [${OLD}]; if (a) data = []; Plotly.newPlot('a', data);`,
    `var data = [${OLD}]; onclick = () => { data = []; }; Plotly.newPlot('a', data);`,
    `var n = 1; n++; Plotly.newPlot('a', [{x: [n], autobinx: true}]);`,
    `var a = [a]; Plotly.newPlot('a', [{x: a, autobinx: true}]);`,
    `var t = ${OLD}; Plotly.newPlot('a', [t]); Plotly.newPlot('b', [t, other()]);`,
    `var f = {data: [${OLD}]}; f.data[0].x = load();`,
    `Plotly.plot('a', [${OLD}]); Plotly.plot('a', [{y: [1]}]);`,
    `Plotly.newPlot('a', [${OLD}]); Plotly.addFrames('a', makeFrames());`,
    `function draw(x) { Plotly.newPlot('a', [{x, transforms: steps}]); }`,
    `Plotly.restyle(gd, 'transforms[0].value', 3);`,
    `Plotly.newPlot('a', [{x: {{ rows }}, autobinx: true}]);`,
  ])('does not take for whole %s', (code) => {
    const { figures } = findFigures(`\n\n${code}`, 'script');
    expect(figures.filter(({ unknown }) => !unknown)).toEqual([]);
    expect(figures[0]).toMatchObject({ line: 3 });
  });

  test.each([
    'scene.pointcloud = load({data: rows, type: kind}); node.transforms[0].reset();',
    `import Plot from 'react-plotly.js'; function Grid({ title }) { const [layout, setLayout] = useState({ columns: 3 }); setLayout((old) => ({ ...old, title })); }`,
    'const View = ({data, type}) => <Cloud pointcloud={data} first={transforms[0]} />;',
    `HTMLWidgets.widget({name: "plotly", draw(x) { Plotly.plot(gd, x); x.type === 'scattermapbox'; }});${' '.repeat(10_000)}`,
  ])("is silent about another library's code (%#)", (code) => {
    expect(findFigures(code, 'script')).toMatchObject({ figures: [], problems: [] });
  });

  test('keeps the quoting style, and leaves shared data alone', () => {
    const code = `var x = [1, 2];
var trace = {
  x,
  text: ['a', "b's"],
  transforms: [],
};
Plotly.newPlot('a', [trace, {y: x}]);`;
    const change = (f) => (split([0], [1])(f), (f.data[0]['a-b'] = "it's"));
    expect(edited(code, 'script', change)).toBe(`var x = [1, 2];
var trace = {
  x: [1],
  text: ['a'],
  'a-b': 'it\\'s',
};
Plotly.newPlot('a', [trace, {x: [2], text: ["b's"]}, {y: x}]);`);
  });

  test.each([
    [`Plotly.newPlot('a', [${NEW}])`, `Plotly.newPlot('a', [${NEW}], {barmode: 'stack'})`],
    [
      `var l = ""; Plotly.newPlot('a', [${NEW}], l)`,
      `var l = {barmode: 'stack'}; Plotly.newPlot('a', [${NEW}], l)`,
    ],
    [
      `var f = {data: [${NEW}]}; Plotly.newPlot('a', f.data, f.layout)`,
      `var f = {data: [${NEW}]}; Plotly.newPlot('a', f.data, {barmode: 'stack'})`,
    ],
  ])('gives %s the layout it needs', (before, after) => {
    expect(edited(before, 'script', (f) => (f.layout = { barmode: 'stack' }))).toBe(after);
  });

  test('edits the frames of a separate addFrames', () => {
    const code = `Plotly.newPlot('a', [${NEW}]).then(() => Plotly.addFrames('a', [{data: [${OLD}]}]));`;
    expect(edited(code, 'script', (f) => dropAutobin(f.frames[0]))).toBe(withoutAutobin(code));
  });

  test('refuses an edit to a variable that another plot needs as it is', () => {
    const text = `var l = {a: 1}; Plotly.newPlot('a', [${NEW}], l); Plotly.newPlot('b', [${NEW}], l);`;
    const result = editing(text, 'script', (f, index) => index === 0 && (f.layout.a = 2));
    expect(result).toMatchObject({ text, refused: [expect.stringContaining('shares a variable')] });
  });

  test('refuses to take away transforms that later code may rely on', () => {
    const text = `Plotly.newPlot('a', [{x: [1, 2], transforms: [{type: 'groupby'}]}, {y: [1]}]);
      Plotly.restyle('a', 'visible', false, [1]);`;
    const change = (figure, index) => index === 0 && split([0], [1])(figure);
    const result = editing(text, 'script', change);
    expect(result).toMatchObject({
      text,
      refused: [expect.stringContaining('line 2 calls Plotly.restyle')],
    });
    const elsewhere = text.replace("restyle('a'", "restyle('b'");
    expect(editing(elsewhere, 'script', change).refused).toEqual([]);
  });

  test('a long list is one value until an edit has to reach into it', () => {
    const numbers = Array.from({ length: 400 }, (_, at) => `${at}.0`);
    const code = (x) =>
      `var s = '[${numbers}]'; Plotly.newPlot('a', [{x: [${x}], autobinx: true}]);`;
    const syntax = new Syntax(code(numbers));
    syntax.add({ start: 0, end: syntax.text.length });
    expect([...syntax.longLists.values()]).toEqual([numbers.map(Number)]);
    expect(syntax.nodes.find(({ type }) => type === 'Literal')).toMatchObject({
      value: `[${numbers}]`,
    });
    const dropFirst = ({ data }) => (data[0].x = data[0].x.slice(1));
    expect(edited(code(numbers), 'script', dropFirst)).toBe(code(numbers.slice(1)));
  });

  test('reads the props of a JSX element, and writes its configuration back', () => {
    const code = (props) =>
      `import Plot from 'react-plotly.js'; <Plot data={[${NEW}]} ${props} />;`;
    const change = (figure) => Object.assign(figure, { layout: { a: 1 }, config: { b: 2 } });
    expect(edited(code('config={{b: 1}}'), 'script', change)).toBe(
      code('config={{b: 2}} layout={{a: 1}}'),
    );
  });
});
