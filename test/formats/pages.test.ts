import { describe, expect, test } from 'vitest';
import { findFigures } from '../../src/formats/find.js';
import { dropAutobin, edited, editing, split } from './support.js';

const OLD = "{x: [1, 2], type: 'histogram', autobinx: true}";
const NEW = "{x: [1, 2], type: 'histogram'}";
const JSON_OLD = '{"data":[{"x":[1],"autobinx":true}]}';
const withoutAutobin = (text) => text.replaceAll(OLD, NEW).replaceAll(',"autobinx":true', '');

describe('scripts', () => {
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
  ])('reports, with its line, and does not read %s', (code) => {
    const { figures, problems } = findFigures(`\n\n${code}`, 'script');
    expect(figures).toEqual([]);
    expect(problems.filter(({ fatal }) => fatal)[0]).toMatchObject({ line: 3 });
  });

  test('only notes a computed figure that mentions nothing retired', () => {
    const code = `// autobinx\nanimate({transforms: ['scale']});\nPlotly.newPlot('a', load());`;
    expect(findFigures(code, 'script').problems).toMatchObject([{ line: 3, fatal: false }]);
  });

  test.each([
    'scene.pointcloud = load({data: rows, type: kind}); node.transforms[0].reset();',
    'const View = ({data, type}) => <Cloud pointcloud={data} first={transforms[0]} />;',
    `HTMLWidgets.widget({draw(x) { Plotly.plot(gd, x); x.type === 'scattermapbox'; }});${' '.repeat(10_000)}`,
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
    const result = editing(text, 'script', split([0], [1]));
    expect(result).toMatchObject({
      text,
      refused: [expect.stringContaining('line 2 calls Plotly.restyle')],
    });
    const elsewhere = text.replace("restyle('a'", "restyle('b'");
    expect(editing(elsewhere, 'script', split([0], [1])).refused).toEqual([]);
  });
});

describe('pages', () => {
  const plot = `<script>Plotly.newPlot('a', [${OLD}])</script>`;

  test.each([
    [
      'html',
      `<SCRIPT type="module">var data = [${OLD}]</SCRIPT><script>Plotly.newPlot('a', data)</script>`,
    ],
    ['html', `<script type="application/json" data-for="w">{"x":${JSON_OLD}}</script>`],
    ['html', `<div data-figure='${JSON_OLD}'></div>`],
    ['html', `<iframe srcdoc="${plot.replaceAll('<', '&lt;')}"></iframe>`],
    ['markdown', `Use a \`<script>\` tag.\n\n${plot}\n`],
    [
      'markdown',
      `\`\`\`js\r\nPlotly.newPlot('a', [${OLD}])\r\n\`\`\`\r\n~~~json\n${JSON_OLD}\n~~~\n`,
    ],
  ])('edits the figures in %s %j', (format, text) => {
    expect(edited(text, format, dropAutobin)).toBe(withoutAutobin(text));
  });

  test('passes over comments, text and code in other languages', () => {
    const html = `<!-- ${plot} --><textarea>${plot}</textarea><pre>Plotly.newPlot('a', [${OLD}])</pre>`;
    expect(findFigures(html, 'html')).toMatchObject({ figures: [], problems: [] });
    expect(findFigures(`\`\`\`python\n${plot}\n\`\`\``, 'markdown').figures).toEqual([]);
  });

  test('writes text so that it cannot end the script', () => {
    const name = '</script><!--<script>\u2028';
    const text = edited(plot, 'html', (f) => (f.data[0].name = name));
    expect(text.match(/<\/?script|<!--|\u2028/g)).toEqual(['<script', '</script']);
    expect(findFigures(text, 'html').figures[0].figure.data[0].name).toBe(name);
  });
});
