import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { migrateCode } from './support.js';

const draw = (layout) => `Plotly.newPlot('a', load(), ${layout});`;

test.each([
  [draw('{ title }'), draw("{ title: typeof title === 'object' ? title : { text: title } }")],
  [
    draw('{ xaxis: { title: p?.units[at] } }'),
    draw(
      "{ xaxis: { title: typeof p?.units[at] === 'object' ? p?.units[at] : { text: p?.units[at] } } }",
    ),
  ],
  [
    draw("{ title: a ?? 'b' }"),
    draw("{ title: a && typeof a === 'object' ? a : { text: a ?? 'b' } }"),
  ],
  [
    draw('{ title: a as any }'),
    draw("{ title: typeof a === 'object' ? a as any : { text: a as any } }"),
  ],
  [
    draw('{ title: a, titlefont: { size } }'),
    draw("{ title: { font: { size }, ...(typeof a === 'object' ? a : { text: a }) } }"),
  ],
  [
    `const l = {}; l.title = a; ${draw('l')}`,
    `const l = {}; l.title = typeof a === 'object' ? a : { text: a }; ${draw('l')}`,
  ],
  [
    "Plotly.relayout('a', 'title', a);",
    "Plotly.relayout('a', typeof a === 'object' ? 'title' : 'title.text', a);",
  ],
  [
    "Plotly.relayout('a', { title });",
    "Plotly.relayout('a', { [typeof title === 'object' ? 'title' : 'title.text']: title });",
  ],
  [
    "const u = {}; u.title = a; Plotly.relayout('a', u);",
    "const u = {}; u[typeof a === 'object' ? 'title' : 'title.text'] = a; Plotly.relayout('a', u);",
  ],
])('a title from outside is told from an object when the code runs, once: %s', (before, after) => {
  expect(migrateCode(before)).toMatchObject({ text: after, named: [] });
  expect(migrateCode(after)).toMatchObject({ text: after, named: [] });
});

const OBJECT = { text: 'Rain', font: { size: 20 } };

test.each([
  ['title: a', 'Rain', { text: 'Rain' }],
  ['title: a', 2020, { text: 2020 }],
  ['title: a', OBJECT, OBJECT],
  ['title: a', null, null],
  ["title: a || 'Sun'", null, { text: 'Sun' }],
  ["title: a ? a : 'Sun'", OBJECT, OBJECT],
  ['title: a, titlefont: {\n  size: 9,\n}', 'Rain', { text: 'Rain', font: { size: 9 } }],
  ['title: a, titlefont: { size: 9 }', { text: 'Rain' }, { text: 'Rain', font: { size: 9 } }],
  ['title: a, titlefont: { size: 9 }', OBJECT, OBJECT],
])('%s with %j gives what plotly.js 2 made of it', (members, a, title) => {
  let layout;
  const Plotly = { newPlot: (...given) => (layout = given[2]) };
  runInNewContext(migrateCode(draw(`{ ${members} }`)).text, { Plotly, a, load: () => [] });
  expect(layout).toEqual({ title });
});

test("a title in a template's attribute is named", () => {
  const text = '<template><vue-plotly :data="d" :layout="{ title: name }" /></template>';
  expect(migrateCode(text, 'component')).toMatchObject({ text, named: ['1: layout.title'] });
});
