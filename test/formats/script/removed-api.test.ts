import { expect, test } from 'vitest';
import { migrateCode } from './support.js';

const PLOT = "Plotly.plot('a', load());";

test.each([
  PLOT,
  "Plotly.plot('a', [{ y: [1] }]);",
  `$(function () { d3.csv('a.csv', (rows) => { ${PLOT} }); });`,
  `function draw() { ${PLOT} } fetch('a').then(draw);`,
  `function draw() { ${PLOT} } function start() { draw(); } window.onload = start;`,
  `export default { mounted() { ${PLOT} } };`,
  `button.onclick = () => { Plotly.purge('a'); ${PLOT} };`,
])('Plotly.plot is renamed where it draws once: %s', (code) => {
  expect(migrateCode(code)).toMatchObject({ text: code.replace('.plot(', '.newPlot('), named: [] });
});

test.each([
  `for (const a of all) ${PLOT}`,
  `all.forEach(() => { ${PLOT} });`,
  `Plotly.newPlot('a', load()); ${PLOT}`,
  `${PLOT} ${PLOT}`,
  `function draw() { ${PLOT} } draw(); draw();`,
  `function draw() { ${PLOT} } draw(); button.addEventListener('click', draw);`,
  `export function draw() { ${PLOT} } draw();`,
  `function pickChanged(pick) { ${PLOT} } pickChanged('first');`,
  `setInterval(() => { ${PLOT} }, 100);`,
])('and named where it may add to a plot: %s', (text) => {
  expect(migrateCode(text)).toMatchObject({ text, named: ['1: Plotly.plot'] });
});

test.each([
  ['const d3 = Plotly.d3;', 'Plotly.d3'],
  ["import { d3 } from 'plotly.js';", 'Plotly.d3'],
  ['const { Queue } = window.Plotly;', 'Plotly.Queue'],
  ["import groupby from 'plotly.js/lib/groupby';", 'plotly.js/lib/groupby'],
  ["require('plotly.js/lib/scattermapbox');", 'plotly.js/lib/scattermapbox'],
  ["import P from 'plotly.js-mapbox-dist';", 'plotly.js-mapbox-dist'],
])('%s is named', (text, name) => {
  expect(migrateCode(text)).toMatchObject({ text, named: [`1: ${name}`] });
});

test('a module that the target still has is not named', () => {
  const text = "require('plotly.js/lib/scattermapbox');";
  expect(migrateCode(text, 'script', { to: 3 }).named).toEqual([]);
});
