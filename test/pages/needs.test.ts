import { describe, expect, test } from 'vitest';
import { drawing, expectKept, fixture, loads, notebook, OLD_PLOT, site } from './support.js';

const fateOf = async (body, settings = {}) =>
  (await site(loads('1.58.5') + body).move(settings)).pages['index.html'].script;

describe('MathJax', () => {
  const V2 = '<script src="//a.b/mathjax/2.7.5/MathJax.js?config=TeX-AMS-MML_SVG"></script>';
  const HUB =
    '<script>if (window.MathJax) {MathJax.Hub.Config({SVG: {font: "STIX-Web"}});}</script>';
  const plot = (trace) => drawing(`Plotly.newPlot('g', [{y: [1], ${trace}}]);`);

  test('version 2 keeps a page whose figure has TeX', async () => {
    expectKept(await site(fixture('mathjax2.html')).move(), /line 2: MathJax 2 .* in its place/);
  });

  test.each([
    [V2 + HUB + drawing(), 'moved'],
    [V2 + plot("hovertemplate: '$%{x} to $%{y}', mode: 'lines', text: ['$1 or $2']"), 'moved'],
    [V2 + plot("type: 'bar', text: '$1 or $2'"), 'moved'],
    [plot("name: '$x$'"), 'moved'],
    [`<script src="//a.b/mathjax@3/es5/tex-svg.js"></script>${plot("name: '$x$'")}`, 'moved'],
    [V2 + plot("name: '$x$'"), 'kept'],
    [V2 + drawing(`${OLD_PLOT} Plotly.relayout('g', {'title.text': '$\\\\pi$'})`), 'kept'],
  ])('%s is %s', async (body, fate) => expect(await fateOf(body)).toBe(fate));

  test('plotly.js 3 still takes version 2', async () => {
    expect(await fateOf(V2 + plot("name: '$x$'"), { options: { to: 3 } })).toBe('moved');
  });

  test('a notebook gets version 2 from Jupyter', async () => {
    const book = notebook(loads('2.1.0') + HUB, plot("name: '$x$'"));
    expectKept(await site({ 'a.ipynb': book }).move(), /cells\[1\].*Jupyter's MathJax/, 'a.ipynb');
  });
});

describe('events', () => {
  test('a handler that jQuery binds keeps the page', async () => {
    expectKept(
      await site(fixture('jquery-events.html')).move(),
      /line 6: jQuery binds plotly_afterplot.*element\.on/,
    );
  });

  test.each([
    ["jQuery('#g').off().bind('click plotly_click', f)", 'kept'],
    ["var plot = $('#g'); plot.on({plotly_hover: f})", 'kept'],
    ["$('#g')[0].on('plotly_click', f)", 'moved'],
    ["var $plot = $('#g').get(0); $plot.on('plotly_click', f)", 'moved'],
    ["$(() => gd.on('plotly_click', f)) // $('#g').on('plotly_hover', f)", 'moved'],
  ])('%s is %s', async (code, fate) => {
    expect(await fateOf(`${drawing()}<script>${code}</script>`)).toBe(fate);
  });
});

describe("R's binding", () => {
  const binding = (code) =>
    `HTMLWidgets.widget({\n name: "plotly", renderValue(el, x) { ${code}; } });`;
  const WIDGET =
    '<script type="application/json" data-for="g">{"x":{"data":[{"y":[1]}],"layout":{"title":"a"}},"evals":[]}</script>';

  test('draws with newPlot once the page moves, also from a data: URL', async () => {
    const page = (code) =>
      `<script>${binding(code)}</script><script src="data:text/javascript;base64,${btoa(binding(code))}"></script>`;
    const moved = await site(loads('1.58.5') + page('Plotly.plot(el, x)') + WIDGET).move();
    expect(moved.page).toContain(page('Plotly.newPlot(el, x)'));
  });

  test('is edited with its page where it is a file', async () => {
    const page = `${loads('1.58.5')}<script src="plotly-binding-4.9.0/plotly.js"></script>${WIDGET}`;
    const name = 'plotly-binding-4.9.0/plotly.js';
    const { files } = await site({
      'index.html': page,
      [name]: binding('Plotly.plot(el, x)'),
    }).move();
    expect(files[name]).toBe(binding('Plotly.newPlot(el, x)'));
  });

  test.each([
    ["el.on('plotly_click', f); Plotly.relayout(el, {title: {text: 'b'}})", 'moved'],
    ["Plotly.d3.select('.legend')", 'kept'],
    ['$(el).on("plotly_click", f)', 'kept'],
    ["Plotly.relayout(el, 'xaxis.title', 'b')", 'kept'],
  ])('a widget whose hook has %s is %s', async (code, fate) => {
    const hooks = JSON.stringify({ render: [{ code: `function(el) { ${code} }` }] });
    expect(await fateOf(WIDGET.replace('[]}', () => `[],"jsHooks":${hooks}}`))).toBe(fate);
  });

  test('keeps the page if it needs what was removed', async () => {
    const page = `${loads('1.58.5')}<script>${binding('Plotly.d3.select(el)')}</script>${WIDGET}`;
    expectKept(
      await site(page).move(),
      /line 2: R's binding uses Plotly\.d3.*render the document again/,
    );
  });
});

test('a handler that calls Plotly.plot is migrated with its page', async () => {
  const { page } = await site(fixture('handler-calls-plot.html')).move();
  expect(page).toContain(
    `onload="Plotly.newPlot('wind', [{ y: [3, 7, 4] }], { title: { text: 'Wind' } })"`,
  );
  expect(page).toContain('4.3.1');
});

test.each([
  [`${drawing()}<script type="text/plain">${OLD_PLOT}</script>`, /of type text\/plain/],
  [
    `${drawing()}<script src="data:text/javascript;base64,${btoa(OLD_PLOT)}"></script>`,
    /data: URL/,
  ],
  [`<head></head>${drawing()}{% block body %}{% endblock %}`, /other templates/],
  [`${drawing()}<script>Plotly.newPlot('h', [}</script>`, /cannot be read/],
  [drawing('var f = {{ figure }}; Plotly.newPlot("g", f.data, f.layout)'), /its traces and layout/],
  [drawing('d3.json(url).then(traces => Plotly.newPlot("g", traces, {}))'), /its traces from/],
  ['<p>Nothing yet', /no figure was found/],
])('code that was not seen keeps the page: %s', async (body, note) => {
  expectKept(await site(loads('1.58.5') + body).move(), note);
});

test('computed data does not keep a page', async () => {
  const code = "d3.csv(url).then(rows => Plotly.plot('g', [{y: rows.map(Number)}], {title: 'a'}))";
  const { page } = await site(loads('1.58.5') + drawing(code)).move();
  expect(page).toMatch(/4\.3\.1[^]*newPlot.*\{text: 'a'\}/);
});

test('a script that is not there is named', async () => {
  const { notes } = await site(
    `${loads('2.1.0')}<script src="gone.js"></script>${drawing()}`,
  ).move();
  expect(notes).toContainEqual(expect.stringMatching(/did not find gone\.js/));
});

test.each([
  ["Plotly.Plots.purge('g')", 'kept'],
  ['Plotly.Fx.click(gd, event)', 'kept'],
  ["Plotly.Plots.resize('g'); Plotly.Fx.hover('g', [])", 'moved'],
  ["// Plotly.Plots.purge('g')", 'moved'],
])('a page that has %s is %s', async (code, fate) => {
  expect(await fateOf(drawing(`${OLD_PLOT}\n${code}`))).toBe(fate);
});

test("a map that R's binding fits to its bounds keeps the page", async () => {
  const layout = { mapbox: { style: 'open-street-map', _fitBounds: { bounds: [0, 0, 1, 1] } } };
  const x = { data: [{ type: 'scattermapbox', lat: [1], lon: [1] }], layout };
  const widget = `<script type="application/json" data-for="w">${JSON.stringify({ x })}</script>`;
  expectKept(await site(loads('2.11.1') + widget).move(), /fits this map to its bounds/);
});
