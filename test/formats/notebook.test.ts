import { expect, test } from 'vitest';
import { findFigures } from '../../src/formats/find.js';
import { dropAutobin, edited } from './support.js';

const FIGURE = 'application/vnd.plotly.v1+json';
const figureWith = (more) => ({ data: [{ x: [1], ...more }] });
const lines = (figure) => JSON.stringify(figure, null, 1).split(/(?<=\n)/);
const html = (figure) => [
  '<script>\n',
  `Plotly.newPlot('a', ${JSON.stringify(figure)})\n`,
  '</script>',
];
const output = (data) => ({ output_type: 'display_data', data });
const notebookOf = (cells, metadata = {}) => ({ nbformat: 4, cells, metadata });
const version3 = (cell) => ({
  nbformat: 3,
  worksheets: [{ cells: [{ cell_type: 'code', ...cell }] }],
});
const widgets = (figure) => ({
  'application/vnd.jupyter.widget-state+json': {
    state: { a: { state: { outputs: [output({ 'text/html': html(figure) })] } } },
  },
});
const find = (notebook) => findFigures(JSON.stringify(notebook), 'json');

test.each([
  ['an attachment', (figure) => notebookOf([{ attachments: { 'a.json': { [FIGURE]: figure } } }])],
  ['an Output widget', (figure) => notebookOf([], { widgets: widgets(figure) })],
  ['saved widgets outside a notebook', widgets],
  ['HTML in nbformat 3', (figure) => version3({ outputs: [{ html: html(figure) }] })],
  [
    'JSON as a text in nbformat 3',
    (figure) => version3({ outputs: [{ json: JSON.stringify(figure) }] }),
  ],
  ['JSON as lines in nbformat 3', (figure) => version3({ outputs: [{ json: lines(figure) }] })],
])('the figure in %s is edited', (_, around) => {
  const text = edited(JSON.stringify(around(figureWith({ autobinx: true }))), 'json', dropAutobin);
  expect(JSON.parse(text)).toEqual(around(figureWith({})));
});

test('the input of a cell in nbformat 3 gets the note on retired attributes', () => {
  const cell = { input: ['dict(autobinx=False)'], outputs: [{ html: html(figureWith({})) }] };
  expect(find(version3(cell)).problems).toMatchObject([{ place: 'worksheets[0].cells[0].input' }]);
});

test('only a notebook with scripts in its outputs needs to be trusted again', () => {
  const noteFor = (data) => find(notebookOf([{ outputs: [output(data)] }])).noteIfEdited;
  expect(noteFor({ 'text/html': html(figureWith({})) })).toContain('jupyter trust');
  expect(noteFor({ [FIGURE]: figureWith({}), 'application/javascript': 'a()' })).toContain(
    'jupyter trust',
  );
  expect(noteFor({ [FIGURE]: figureWith({}), 'text/html': '<table>' })).toBeUndefined();
});

test('an object that only has the key output_type is searched like any other', () => {
  expect(find({ output_type: 'display_data', data: figureWith({}) }).figures).toMatchObject([
    { place: 'data' },
  ]);
});
