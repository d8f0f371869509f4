import fc from 'fast-check';
import { parse } from 'parse5';
import { describe, expect, test } from 'vitest';
import { findFigures } from '../../src/formats/find.js';
import { tagsOf } from '../../src/formats/html.js';
import { runs } from '../support/runs.js';
import { edited } from './support.js';

const PLOT = "Plotly.newPlot('a', [{name: 'old'}])";
const rename = (name) => (figure) => (figure.data[0].name = name);
const nameIn = (text, format) => findFigures(text, format).figures[0].figure.data[0].name;

test('leaping over scripts finds the scripts and attributes that a whole parse finds', () => {
  const parts = [
    ...['<script>', '<SCRIPT ', '</script>', '</script ', '<!--', '-->', '--!>', '<!', '<?', '<p '],
    ...[
      'a=',
      '"',
      "'",
      '>',
      '/',
      '-',
      ' ',
      'x',
      '😀',
      '<title>',
      '</title>',
      '<style>',
      '</style>',
    ],
  ];
  const scriptsIn = (node) =>
    node.tagName === 'script'
      ? [[node.childNodes[0]?.value ?? '', node.attrs.map(({ value }) => value)]]
      : (node.childNodes ?? []).flatMap(scriptsIn);
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...parts), { maxLength: 16, size: 'max' }), (list) => {
      // A script that is cut off never runs, so each is given its end.
      const page = `${list.join('')}'">'">--></script>`;
      const textOf = ({ start, end }) => page.slice(start, end);
      const scripts = tagsOf(page)
        .filter(({ name }) => name === 'script')
        .map(({ content, attributes }) => [
          textOf(content),
          attributes.map(({ value }) => textOf(value)),
        ]);
      expect(scripts).toEqual(scriptsIn(parse(page)));
    }),
    runs(500),
  );
});

test('a self-closed <title/> in SVG does not hide what follows', () => {
  expect(nameIn(`<svg><title/><path/></svg><script>${PLOT}</script>`, 'html')).toBe('old');
});

describe('attributes', () => {
  const holding = (name) => `{"data":[{"type":"bar","y":[1],"name":"${name}"}]}`;

  test.each([
    ['0&#150;9', '0–9'],
    ['Z&uuml;rich &amp co &notit', 'Zürich & co &notit'],
    ['&NotEqualTilde;&#x1F600;', '≂̸😀'],
  ])('%s is read as a browser reads it, and stays so where it is copied', (spelling, name) => {
    const page = `<p data-figure='${holding(spelling)}'>`;
    const after = edited(page, 'html', ({ data }) => (data[0].text = `${data[0].name}!`));
    const [{ value }] = (parse(after) as any).childNodes[0].childNodes[1].childNodes[0].attrs;
    expect(JSON.parse(value).data[0]).toMatchObject({ name, text: `${name}!` });
    expect(after).toMatch(/^[ -~]*$/);
  });

  test.each([
    `"${holding('old').replace(/\W/g, (mark) => `&#x${mark.charCodeAt(0).toString(16)};`)}"`,
    `'\n  ${holding('old')}\n'`,
    holding('old').replaceAll('"', '&quot;'),
  ])('the figure in data-figure=%s is edited', (value) => {
    const name = `a "b" <c> 'd'`;
    expect(nameIn(edited(`<p data-figure=${value}>`, 'html', rename(name)), 'html')).toBe(name);
  });

  test('a handler shares the variables of the scripts, and keeps its escapes', () => {
    const page = (name) =>
      `<script>var l = {};</script><p><body onload="a &amp;&amp; Plotly.newPlot(&quot;a&quot;, [{name: &quot;${name}&quot;}], l)">`;
    expect(edited(page('old'), 'html', rename('a&b'))).toBe(page('a&amp;b'));
  });
});

describe('XHTML', () => {
  const page = (code) =>
    `<html xmlns="http://www.w3.org/1999/xhtml">&nbsp;<script src="a.js"/><script>${code}</script></html>`;

  test.each([
    [
      `a &lt; b; ${PLOT.replace('old', '&lt;')}`,
      '<',
      `a &lt; b; ${PLOT.replace('old', '&amp;]]&gt;')}`,
    ],
    [
      `//<![CDATA[\n${PLOT.replace('old', '&lt;')}//]]>`,
      '&lt;',
      `//<![CDATA[\n${PLOT.replace('old', '&]]]]><![CDATA[>')}//]]>`,
    ],
  ])('reads and writes %j as XML', (before, name, after) => {
    expect(nameIn(page(before), 'xhtml')).toBe(name);
    expect(edited(page(before), 'xhtml', rename('&]]>'))).toBe(page(after));
  });

  test('what is not well formed is read as HTML', () => {
    expect(nameIn(`<br><script>a < b; ${PLOT}</script>`, 'xhtml')).toBe('old');
  });
});
