import { expect, test } from 'vitest';
import { drawing, expectKept, fixture, NEW_PLOT, site } from './support.js';

const url = (version) => `https://cdn.plot.ly/plotly-${version}.min`;
const page = (code, version, plot?) =>
  `<script>${code.replaceAll('URL', url(version))}</script>${drawing(plot)}`;
const SHIM = "{exports: 'Plotly'}";

test.each([
  [
    "requirejs.config({paths: { 'plotly': ['URL']},});",
    `requirejs.config({paths: { 'plotly': ['URL']}, shim: {'plotly': ${SHIM}},});`,
  ],
  [
    "var r = requirejs.config({context:'a',paths:{Plotly:'URL'}}) || require;",
    `var r = requirejs.config({context:'a',paths:{Plotly:'URL'}, shim: {Plotly: ${SHIM}}}) || require;`,
  ],
  [
    "var require = {shim: {a: ['b']}, paths: {p: 'URL'}};",
    `var require = {shim: {p: ${SHIM}, a: ['b']}, paths: {p: 'URL'}};`,
  ],
  [
    "require.config({paths: {p: 'URL'}, shim: {p: {deps: ['d3'], exports: 'plotly'}}});",
    "require.config({paths: {p: 'URL'}, shim: {p: {deps: ['d3'], exports: 'Plotly'}}});",
  ],
  [
    "require.config({paths: {p: 'URL'}, shim: {p: ['d3']}});",
    "require.config({paths: {p: 'URL'}, shim: {p: {deps: ['d3'], exports: 'Plotly'}}});",
  ],
  [
    "requirejs(['URL.js'], p => window.Plotly = p);",
    `requirejs.config({shim: {'URL.js': ${SHIM}}})(['URL.js'], p => window.Plotly = p);`,
  ],
  ["s.src = 'URL.js'; require(['d3']);", "s.src = 'URL.js'; require(['d3']);"],
])('%s is given what plotly.js 4 needs', async (before, after) => {
  expect((await site(page(before, '2.1.0')).move()).page).toBe(page(after, '4.3.1', NEW_PLOT));
});

test.each([
  "var url = 'URL'; require.config({paths: {plotly: url}});",
  "var url = 'URL.js'; require([url], draw);",
  "define(['URL.js'], draw);",
  "require.config({paths: {plotly: 'URL'}, shim: shims});",
])('%s keeps the page', async (code) => {
  expectKept(await site(page(code, '2.1.0')).move(), /line 1: .*"paths" in require\.config/);
});

test.each([
  [2, false],
  [3, true],
])('plotly.js %i needs a shim: %s', async (to, needsShim) => {
  const files = {
    'index.html': fixture('requirejs.html')['index.html'].replace('2.35.3', '1.58.5'),
  };
  const { page, pages } = await site(files).move({ options: { to } });
  expect([pages['index.html'].script, page.includes('shim')]).toEqual(['moved', needsShim]);
});
