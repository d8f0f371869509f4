import { describe, expect, test } from 'vitest';
import { marked, migrateCode } from './support.js';

function expectEdited(template, format = 'script') {
  const { before, after } = marked(template);
  const { text, named, found } = migrateCode(before, format);
  expect({ text, named, problems: found.problems }).toEqual({
    text: after,
    named: [],
    problems: [],
  });
  expect(migrateCode(after, format)).toMatchObject({ text: after, named: [] });
}

const REACT = "import Plot from 'react-plotly.js';\n";
const draw = (layout) => `Plotly.newPlot(gd, load(), ${layout});`;

describe('a title is followed to plotly.js', () => {
  test.each([
    "import P from 'plotly.js-dist-min'; P.react(gd, rows, { title: «'a'» });",
    "import * as P from 'plotly.js/lib/core'; P.newPlot(gd, rows, { title: «'a'» });",
    "import { newPlot as draw } from 'plotly.js'; draw(gd, rows, { title: «'a'» });",
    "const { newPlot } = require('plotly.js-basic-dist'); newPlot(gd, rows, { title: «'a'» });",
    "const lib = (await import('plotly.js-dist')).default; lib.newPlot(gd, rows, { title: «'a'» });",
    "import('plotly.js-dist').then((lib) => lib.newPlot(gd, rows, { title: «'a'» }));",
    "import Plotly from './our-bundle'; Plotly.newPlot(gd, rows, { title: «'a'» });",
    "const lib = window.Plotly; lib.newPlot(gd, rows, { title: «'a'» });",
    "(window as any).Plotly?.newPlot(gd, rows, { title: «'a'» } as any);",
    "require(['plotly'], function (Plotly) { Plotly.newPlot(gd, rows, { title: «'a'» }); });",
    "this.plotlyService.newPlot(gd, rows, { title: «'a'» });",
    "Plotly.newPlot(gd, { data: rows, layout: { title: «'a'» } });",
    'Plotly.addFrames(gd, years.map((year) => ({ layout: { title: «`In ${year}`» } })));',
    "Plotly.addTraces(gd, { z, type: 'heatmap', colorbar: { title: «'a'» } });",
    "Plotly.animate(gd, { data: rows, layout: { title: «'a'» } });",
    "Plotly[isDrawn ? 'react' : 'newPlot'](gd, rows, { title: «'a'» });",
  ])('under any name: %s', (code) => expectEdited(code));

  test.each([
    `const axis = (name) => ({ title: «name» }); ${draw("{ xaxis: axis('a'), yaxis: axis('b') }")}`,
    `function make() { if (a) return { title: «'a'» }; return { title: «'b'» }; } ${draw('make()')}`,
    `function show(layout) { ${draw('layout')} } show({ title: «'a'» }); show({ title: «'b'» });`,
    `const base = { xaxis: { title: «'a'» } }; ${draw("{ ...base, ...more, title: «'b'» }")}`,
    `const base = { title: «'a'» }; ${draw("Object.assign({}, base, { xaxis: { title: «'b'» } })")}`,
    draw("_.merge({}, theme, { xaxis: { title: «'a'» } }, { xaxis: { range } })"),
    draw("$.extend(true, {}, { title: «'a'» }, options)"),
    `const base = { title: «'a'» }; ${draw('JSON.parse(JSON.stringify(base))')}`,
    `const all = { rain: { title: «'a'» }, sun: { title: «'b'» } }; ${draw('all[kind]')}`,
    `const l = { xaxis: {} }; l.title = «'a'»; if (b) l.xaxis.title = «'b'»; ${draw('l')}`,
    `const l = {}; for (const n of ns) l['yaxis' + n] = { title: «'a'» }; ${draw('l')}`,
    `const f = await load(); f.layout.xaxis.title = «'a'»; Plotly.newPlot(gd, f.data, f.layout);`,
    `const l = { title: «'a'» }; ${draw('l')} l.title.text = 'b'; Plotly.update(gd, {}, l);`,
    "const t = []; rows.forEach((y) => t.push({ y, marker: { colorbar: { title: «'a'» } } })); Plotly.newPlot(gd, t);",
    `class A { layout = { title: «'a'» }; get more() { return { yaxis: { title: «'b'» } }; } draw() { ${draw('{ ...this.layout, ...this.more }')} } }`,
    `function add(a, b) { for (var k in b) a[k] = b[k]; return a; } ${draw("add({ title: «'a'» }, { xaxis: { title: «'b'» } })")}`,
    draw(
      "rows.reduce((all, row, at) => ({ ...all, [`yaxis${at}`]: { title: «`${row}`» } }), { title: «'a'» })",
    ),
    `Object.entries(all).forEach(([name, rows]) => { ${draw('{ title: «name» }')} });`,
    `const l = {}; this.$set(l, 'title', «'a'»); ${draw('l')}`,
    `const base = { title: «'a'» }; ${draw("deepmerge(base, { xaxis: { title: «'b'» } })")}`,
    `function A() { this.layout = { title: «'a'» }; } A.prototype.draw = function () { ${draw('this.layout')} };`,
    `const chart = { layout: { title: «'a'» }, draw() { ${draw('this.layout')} } };`,
    `for (const c of [{ name: 'a' }, { name: 'b' }]) ${draw('{ title: «c.name» }')}`,
    "export const CITY = 'Oslo'; Plotly.newPlot('a', [{ y: [1] }], { title: «CITY» });",
  ])('through %s', (code) => expectEdited(code));

  test.each([
    "const A = () => <Plot data={rows} layout={{ title: «'a'» }} />;",
    "function A() { const [l, set] = useState({ title: «'a'» }); useEffect(() => set((old) => ({ ...old, title: «'b'» })), [l]); return <Plot data={rows} layout={l} />; }",
    "function A() { const l = React.useMemo(() => ({ title: «'a'» }), []); return <Plot {...{ data, layout: l }} />; }",
    "class A extends Component { state = { layout: { title: «'a'» } }; go() { this.setState({ layout: { title: «'b'» } }); } render() { const { layout } = this.state; return <Plot data={rows} layout={layout} />; } }",
    'const Inner = ({ name }) => <Plot data={rows} layout={{ title: «name» }} />; export const A = () => <Inner name="a" />;',
    'export const A = ({ name }) => <div>{name}<Plot data={rows} layout={{ title: «name» }} /></div>;',
    'export const A = (props) => <Plot data={rows} layout={{ title: «props.name» }} />; A.propTypes = { name: PropTypes.string };',
    "interface P { name?: string } export const A: React.FC<P> = ({ name }) => <Plot data={rows} layout={{ title: «name ?? 'a'» }} />;",
    "const Lazy = dynamic(() => import('react-plotly.js'), { ssr: false }); <Lazy data={rows} layout={{ title: «'a'» }} />;",
    "import make from 'react-plotly.js/factory'; const Own = make(Plotly); <Own data={rows} layout={{ title: «'a'» }} />;",
    "function A(props: object) { const [name, set] = useState(''); usePicker(set); return <Plot data={rows} layout={{ title: «name» }} />; }",
    "React.createElement(Plot, { data: rows, layout: { title: «'a'» } });",
    "_jsx(Plot, { ...props, layout: { title: «'a'» } });",
    "import Own from '../node_modules/react-plotly.js/react-plotly'; <Own data={rows} layout={{ title: «'a'» }} />;",
  ])('in React: %s', (code) => expectEdited(REACT + code));

  test.each([
    "import type { Layout } from 'plotly.js'; export const l: Partial<Layout> = { title: «'a'» };",
    "import { Layout as L } from 'plotly.js'; export function f(name: string): Partial<L> { return { title: «name» }; }",
    "export const x = { title: «'a'» } satisfies Partial<Plotly.LayoutAxis>;",
    "import { Data } from 'plotly.js'; export const d: Data[] = [{ z, colorbar: { title: «'a'» } }];",
    "interface G { layout: Partial<Plotly.Layout> } export const g: G = { layout: { title: «'a'» } };",
    `@Component({ template: '<plotly-plot [data]="g.data" [layout]="g.layout"></plotly-plot>' }) class A { @Input() name: string; g = { data: [], layout: { title: «this.name» } }; }`,
    `class A { private name = 'a'; layout: any = { title: «this.name» }; go() { ${draw('this.layout')} } }`,
    `const l = <any>{ title: «'a'» }; ${draw('l')}`,
    `// @flow\nfunction f(a: ?number) { ${draw("{ title: «'a'» }")} }`,
  ])('with types: %s', (code) => expectEdited(code));

  test.each([
    `<template><Plotly :data="d" :layout="layout" /></template><script>import { Plotly } from 'vue-plotly'; export default { props: { name: String }, data() { return { layout: { title: «this.name» } }; } };</script>`,
    `<template><vue-plotly :data="d" :layout="{ title: «'a'», ...more }" /></template><script>export default { computed: { more() { return { xaxis: { title: «'b'» } }; } } };</script>`,
    `<script setup lang="ts">const p = defineProps<{ name: string }>(); const l = ref({ title: «p.name» }); l.value.title = «'b'»; onMounted(() => { ${draw('l.value')} });</script>`,
    `<script>import Plot from 'svelte-plotly.js'; export let name: string; $: layout = { title: «name» };</script><Plot {data} {layout} on:click={() => a > b} /><Plot {data} layout={{ title: «'b'» }} />`,
    `<script lang="ts">export let unit = 'mm'; Plotly.newPlot('a', [{ y: [1] }], { title: «unit» });</script>`,
    `<script>let city = 'Oslo'; $: Plotly.react('a', [{ y: [1] }], { title: «city» });</script><input bind:value={city} />`,
    `<template><h1>{{ city }}</h1></template><script setup>const city = 'Oslo'; Plotly.newPlot('a', [{ y: [1] }], { title: «city» });</script>`,
  ])('in a component: %s', (code) => expectEdited(code, 'component'));

  test.each([
    `var rows = {{ rows|safe }}; Plotly.newPlot('a', rows, { title: «"{{ name }}"», xaxis: { title: «'{% trans 'Day' %}'» } });`,
    `Plotly.newPlot('a', [{% for s in all %}{ y: {{ s.y }} }{% if not loop.last %},{% endif %}{% endfor %}], { title: «'a'» });`,
    `Plotly.newPlot('a', [{ type: {% if a %}'bar'{% else %}'box'{% endif %} }], { title: «'a'» });`,
    `Plotly.newPlot('a', <?php echo json_encode($rows); ?>, { title: «'<?= $o->name ?>'» });`,
    `<% @all.each do |s| %> Plotly.newPlot('a', <%= raw s.to_json %>, { title: «'a'» }); <% end %>`,
    `@if (Model.Shown) { Plotly.newPlot('a', @Html.Raw(Json.Serialize(Model.Rows)), { title: «'@Model.Name'» }); } else { hide(); }`,
    `@{ var n = Model.Count; } @foreach (var a in Model) { <text>xs.push(@a.X);</text> } Plotly.newPlot('a', xs, { title: «'a'» });`,
    `{% comment %} Ada's {% endcomment %} Plotly.newPlot('a', rows, { title: «'a'» });`,
    `@foreach ($all as $s) Plotly.newPlot('a', @json($s), { title: «'a'» }); @endforeach`,
  ])('in a server template: %s', (code) => expectEdited(`<script>${code}</script>`, 'html'));

  test.each([
    '`In ${a}`',
    "'In ' + a",
    "a ? 'b' : null",
    "a && 'b'",
    'a.toUpperCase()',
    "t('rain')",
    'a * 2',
  ])('if it is sure to be text: %s', (title) => expectEdited(draw(`{ title: «${title}» }`)));
});

describe("what is not plotly.js's stays, unremarked", () => {
  test.each([
    "new Chart(ctx, { type: 'bar', data: { datasets }, options: { title: 'a' } });",
    "new ApexCharts(el, { series, title: 'a', xaxis: { title: 'b', categories } });",
    "Highcharts.chart('a', { title: 'a', xAxis: { title: 'b' }, series: [{ type: 'bar', data: [1] }] });",
    "const layout = { title: 'Home', columns: 2 }; render(layout);",
    "React.createElement(Page, { layout: { title: 'Home', sidebar: true } });",
    "<Page layout={{ title: 'Home', sidebar: true }} />;",
    "import { Layout } from 'react-grid-layout'; const l: Layout = { title: 'a' };",
    "const plotly = require('plotly')('user', 'key'); plotly.plot(rows, { filename: 'a' });",
    "$.plot(el, rows); chart.update(el, rows, { title: 'a' }); document.title = 'a';",
    "Plotly.newPlot(gd, rows, { meta: { title: 'a' } }, { showSendToCloud: false, modeBarButtonsToAdd: [{ title: 'a', click() {} }] });",
  ])('%s', (code) => {
    const text = `${code}\n${draw("{ title: { text: 'a' } }")}`;
    expect(migrateCode(text)).toMatchObject({ text, named: [] });
  });
});
