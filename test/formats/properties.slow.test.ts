import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findFigures } from '../../src/formats/find.js';
import { Outline } from '../../src/formats/literal/outline.js';
import { parseJson, parseJsonAt } from '../../src/formats/literal/parse-json.js';
import { rewriteLine } from '../../src/formats/rewrite.js';
import { isStringified } from '../../src/formats/stringified.js';
import { runs } from '../support/runs.js';
import { edited, editing } from './support.js';

const key = fc.constantFrom('a', 'b', 'c', 'd-e', '__proto__', 'constructor', 'é');
const awkward = fc.constantFrom(
  '</script>',
  '<!--',
  "'",
  '"',
  '\\',
  '\n',
  '`${',
  '&amp;',
  '😀',
  '//',
  ',',
);
const scalar = fc.oneof(
  fc.integer({ min: -3, max: 3 }),
  fc.constantFrom(0.5, 1e21, true, null),
  awkward,
);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    scalar,
    fc.array(tie('value'), { maxLength: 4 }),
    fc.array(fc.tuple(key, tie('value')), { maxLength: 4 }).map(Object.fromEntries),
  ),
}));
const trace = value.map((meta) => ({ x: [1], meta }));
const figure = fc.record(
  { data: fc.array(trace, { minLength: 1, maxLength: 3 }) },
  { noNullPrototype: true },
);
const trivia = fc.infiniteStream(
  fc.constantFrom('', '', ' ', '\n  ', '\r\n\t', '/* #, ] */', ' // #, "\n'),
);

/** A value written untidily: any spacing, numbered comments, trailing commas and `1.0`. */
function untidy(root, stream) {
  let count = 0;
  const gap = () => stream.next().value.replace('#', `note${count++}.`);
  const list = (entries) =>
    entries.map((entry) => gap() + entry + gap()).join(',') + (entries.length && gap() ? ',' : '');
  const write = (item) => {
    if (Array.isArray(item)) return `[${list(item.map(write))}${gap()}]`;
    if (typeof item === 'number') return Math.abs(item) < 9 ? item.toFixed(1) : `${item}`;
    if (typeof item !== 'object' || !item) return JSON.stringify(item).replaceAll('<', '\\u003c');
    return `{${list(Object.entries(item).map(([name, child]) => `"${name}"${gap()}:${gap()}${write(child)}`))}${gap()}}`;
  };
  return write(root);
}

const call = (text) => `Plotly.newPlot('a', ${text});`;
const lines = (text) => text.split(/(?<=\n)/);
/** Each container: its format, and how it holds the text of a figure. */
const CONTAINERS = [
  ['json', (text) => `{"id": 1.0, "figure": ${text}, "n": "\\u00e9"}`],
  ['json', (text) => `[${JSON.stringify(text)}, 1.0]`],
  ['script', (text) => `var f = ${text}; ${call('f')}`],
  ['script', (text) => call(`JSON.parse(${JSON.stringify(text)})`)],
  ['html', (text) => `<p>é</p><script>${call(text)}</script>`],
  [
    'html',
    (text) => `<a data-f="${text.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}">plotly</a>`,
  ],
  ['markdown', (text) => `# é\n\`\`\`js\n${call(text)}\n\`\`\`\n`],
  [
    'json',
    (text) =>
      JSON.stringify(
        {
          nbformat: 4,
          cells: [
            { outputs: [{ data: { 'text/html': lines(`<script>\n${call(text)}\n</script>`) } }] },
          ],
        },
        null,
        1,
      ),
  ],
];
const container = fc.constantFrom(...CONTAINERS);
const notes = (text) => new Set(text.match(/note\d+\./g));

test('any figure can be edited into any other, in every container, and no comment is lost', () => {
  fc.assert(
    fc.property(figure, figure, trivia, container, (before, after, stream, [format, wrap]) => {
      const text = wrap(untidy(before, stream));
      const result = edited(text, format, (f) => (f.data = after.data));
      expect(JSON.stringify(findFigures(result, format).figures.map((f) => sorted(f.figure)))).toBe(
        JSON.stringify([sorted(after)]),
      );
      expect(notes(result)).toEqual(notes(text));
    }),
    runs(600),
  );
});

test('a line that is printed anew holds the new figure, and the rest keeps its spelling', () => {
  const asPython = (item) =>
    JSON.stringify(
      item,
      (_, one) => (typeof one === 'number' && one < 9 ? `#${one.toFixed(1)}` : one),
      1,
    )
      .replace(/"#(.*?)"/g, '$1')
      .replace(/,\n */g, ', ')
      .replace(/\n */g, '')
      .replaceAll('é', '\\u00e9');
  fc.assert(
    fc.property(figure, figure, value, (before, after, extra) => {
      const line = asPython({ extra, figure: before });
      const found = findFigures(line, 'json');
      const replacement = { figure: after, redo: () => after };
      const result = rewriteLine(line, found, new Map([[found.figures[0], replacement]]));
      expect(JSON.stringify(JSON.parse(result))).toBe(JSON.stringify({ extra, figure: after }));
      expect(result.split('"figure"')[0]).toBe(line.split('"figure"')[0]);
    }),
    runs(300),
  );
});

test('a line counts as stringified exactly when JSON.stringify gives it', () => {
  const digits = (maxLength) =>
    fc.string({ unit: fc.constantFrom(...'000159'), maxLength, size: 'max' });
  const number = fc
    .tuple(fc.constantFrom('', '-'), digits(12), digits(9), fc.constantFrom('', '', '', 'e1'))
    .map(([sign, whole, part, power]) => `${sign}${BigInt(whole)}${part && '.'}${part}${power}`);
  const string = fc.constantFrom(
    ...['a', 'b', '1', '0', ':', '__proto__', 'é', '\\u00e9', '\\/', '\\"', '\ud83d'].map(
      (text) => `"${text}"`,
    ),
  );
  const joined = (item) =>
    fc
      .tuple(fc.array(item, { maxLength: 3 }), fc.constantFrom('', '', '', '', '', ' ', ','))
      .map(([items, end]) => items.join() + (items.length > 0 ? end : ''));
  const { container } = fc.letrec((tie) => ({
    item: fc.oneof(
      { maxDepth: 2 },
      number,
      string,
      fc.constantFrom('null', 'true', 'NaN'),
      tie('container'),
    ),
    container: fc.oneof(
      joined(tie('item')).map((items) => `[${items}]`),
      joined(fc.tuple(string, tie('item')).map((pair) => pair.join(':'))).map(
        (items) => `{${items}}`,
      ),
    ),
  }));
  const verdicts = new Set();
  fc.assert(
    fc.property(container, (text) => {
      const { value: parsed } = parseJson(text).root;
      verdicts.add(isStringified(parsed, text));
      expect(isStringified(parsed, text)).toBe(JSON.stringify(parsed) === text);
    }),
    { ...runs(3000), examples: [['[900719925474.099301]']] },
  );
  expect(verdicts.size).toBe(2);
});

function sorted(item) {
  if (typeof item !== 'object' || !item) return item;
  return Array.isArray(item)
    ? item.map(sorted)
    : Object.keys(item)
        .sort()
        .map((name) => ({ name, value: sorted(item[name]) }));
}

test('changing one value changes no byte outside it', () => {
  fc.assert(
    fc.property(figure, trivia, container, fc.nat(), (before, stream, [format, wrap], at) => {
      const index = at % before.data.length;
      const data = before.data.map((t, i) => (i === index ? { size: 777777, ...t } : t));
      const text = wrap(untidy({ data }, stream));
      expect(edited(text, format, (f) => (f.data[index].size = 42))).toBe(
        text.replace('777777', '42'),
      );
    }),
    runs(300),
  );
});

const SAMPLES = [
  ['json', 'notebook.ipynb'],
  ['html', 'page.html'],
].map(([format, name]) => [format, readFileSync(`examples/figures/${name}`, 'utf8')]);
const sample = fc.oneof(
  fc.constantFrom(...SAMPLES),
  fc
    .tuple(figure, trivia, container)
    .map(([f, stream, [format, wrap]]) => [format, wrap(untidy(f, stream))]),
);
const damage = fc.array(
  fc.tuple(
    fc.nat(),
    fc.nat(12),
    fc.oneof(
      awkward,
      fc.constantFrom('', '{', '}', '[', ']', '(', '=', '<script>', '\0', 'null', '...', '/*'),
    ),
  ),
  { minLength: 1, maxLength: 3 },
);

test('mangled input never crashes a reader, and is edited exactly or not at all', () => {
  fc.assert(
    fc.property(sample, damage, ([format, whole], cuts) => {
      const text = cuts.reduce(
        (t, [at, length, added]) =>
          t.slice(0, at % t.length) + added + t.slice((at % t.length) + length),
        whole,
      );
      expect(editing(text, format, () => {}).text).toBe(text);
      const result = editing(text, format, (f) => (f.layout = { ...f.layout, mark: 1 }));
      const marked = findFigures(result.text, format).figures.filter((f) => f.figure.layout?.mark);
      // Code that the damage left unreadable is named by its lines, which are no figures to mark.
      const figures = result.found.figures.filter((f) => !f.unknown);
      expect(marked).toHaveLength(figures.length - result.refused.length);
    }),
    runs(600),
  );
});

test('the span parser reads all JSON as JSON.parse does', () => {
  fc.assert(
    fc.property(fc.json({ stringUnit: 'binary' }), (text) => {
      expect(JSON.stringify(parseJson(text).root.value)).toBe(JSON.stringify(JSON.parse(text)));
    }),
    runs(300),
  );
});

test('the outline finds each value of any JSON', () => {
  const check = (item, path, at) => {
    expect(JSON.stringify(at(path).value)).toBe(JSON.stringify(item));
    for (const name of typeof item === 'object' && item ? Object.keys(item) : [])
      check(item[name], [...path, Array.isArray(item) ? Number(name) : name], at);
  };
  // The outline remembers where long values end.
  const long = fc.dictionary(key, fc.array(fc.array(value, { minLength: 8 }), { maxLength: 3 }));
  fc.assert(
    fc.property(fc.oneof(value, fc.jsonValue(), long), fc.nat(2), (item, indent) => {
      const text = JSON.stringify(item, null, indent);
      const outline = new Outline(text);
      const source: any = { text, dialect: 'json', comments: [] };
      check(JSON.parse(text), [], (path) => parseJsonAt(source, outline.startOf(path)));
    }),
    runs(300),
  );
});
