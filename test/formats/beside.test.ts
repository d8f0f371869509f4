import { describe, expect, test } from 'vitest';
import { findFigures } from '../../src/formats/find.js';
import { rewriteLine } from '../../src/formats/rewrite.js';
import { editing, split } from './support.js';

const transforms = [{ type: 'groupby', groups: ['p', 'q'] }];
const expand = split([0], [1]);
const retitle = ({ layout }) => (layout.title = { text: layout.title });
const edit = (value, change) => editing(JSON.stringify(value), 'json', change);

describe('an R htmlwidget', () => {
  const widget = (beside, trace = {}) => ({
    x: {
      data: [
        { x: [1, 2], transforms, ...trace },
        { x: [3], name: 'today()' },
      ],
      layout: { title: 'a', height: 'size()' },
      config: { modeBarButtonsToAdd: [{ click: 'function() {}' }] },
    },
    evals: [],
    jsHooks: [],
    ...beside,
  });
  const hook = (code) => ({ jsHooks: { render: [{ code, data: null }] } });
  const keyed = widget({}, { key: ['ann', 'bob'], set: 'S' });

  test.each([
    ['code in a transform', widget({ evals: ['data.0.transforms.0.groups.0'] }), expand, 'evals'],
    ['code in a trace that moves', widget({ evals: ['data.1.name'] }), expand, 'data.1.name'],
    ['code in a title that moves', widget({ evals: 'layout.title' }), retitle, 'layout.title'],
    [
      'a hook that restyles',
      widget(hook("Plotly.restyle(el, 'transforms[0].value', 1)")),
      expand,
      'jsHooks',
    ],
    [
      'a hook that numbers traces',
      widget(hook('names[d.points[0].curveNumber]')),
      expand,
      'jsHooks',
    ],
    ['keys for its rows', keyed, expand, 'data[0].key'],
    ['keys, saved without the widget', keyed.x, expand, 'data[0].key'],
  ])('is left as it was with %s', (_, value, change, reason) => {
    expect(edit(value, change)).toMatchObject({
      text: JSON.stringify(value),
      refused: [expect.stringContaining(reason)],
    });
  });

  test.each([
    ['code for a button', widget({ evals: ['config.modeBarButtonsToAdd.0.click'] }), expand],
    ['code that stays in place', widget({ evals: ['layout.height'] }), retitle],
    ['a hook that only styles', widget(hook('el.style.margin = 0')), expand],
    ['a hook whose transforms stay', widget(hook('el.data[0].transforms')), retitle],
    ['keys whose rows stay', keyed, retitle],
    ['one key for a whole trace', widget({}, { key: ['a', 'b'], _isSimpleKey: true }), expand],
  ])('is edited with %s', (_, value, change) => {
    const { text, refused, found } = edit(value, change);
    const expected = structuredClone(value);
    change(expected.x);
    expect([JSON.parse(text), refused, found.figures[0].place]).toEqual([expected, [], 'x']);
  });

  test('gets no short cut past these checks as a line of JSON Lines', () => {
    const line = JSON.stringify(keyed.x);
    const found = findFigures(line, 'json');
    const replacement = { figure: { data: [{ x: [1] }] }, redo: (figure) => figure };
    expect(rewriteLine(line, found, new Map([[found.figures[0], replacement]]))).toBeUndefined();
  });
});

describe('a FigureWidget', () => {
  const buffer = (path, values, encoding: BufferEncoding = 'base64') => ({
    encoding,
    path: ['_data', ...path, 'buffer'],
    data: Buffer.from(values.buffer).toString(encoding),
  });
  const grid = { type: 'heatmap', z: { dtype: 'int16', shape: [2, 2] } };
  const model = {
    buffers: [
      buffer([0, 'y'], Float64Array.of(10, 20.5)),
      buffer([1, 'z'], Int16Array.of(1, 2, 3, 4), 'hex'),
    ],
    state: {
      _data: [{ type: 'bar', y: { dtype: 'float64', shape: [2] }, transforms }, grid],
      _layout: { title: 'a' },
    },
  };

  test('keeps its buffers where the arrays stay', () => {
    expect(JSON.parse(edit(model, retitle).text)).toEqual({
      ...model,
      state: { ...model.state, _layout: { title: { text: 'a' } } },
    });
  });

  test('gets lists for the arrays that are split or moved', () => {
    const { buffers, state } = JSON.parse(edit(model, expand).text);
    expect(buffers).toEqual([]);
    expect(state._data).toEqual([
      { type: 'bar', y: [10] },
      { type: 'bar', y: [20.5] },
      {
        type: 'heatmap',
        z: [
          [1, 2],
          [3, 4],
        ],
      },
    ]);
  });

  test('with a buffer that does not fit is reported, and the rest is read', () => {
    const broken = { ...model, buffers: [buffer([0, 'y'], Int8Array.of(1))] };
    expect(findFigures(JSON.stringify({ broken, model }), 'json')).toMatchObject({
      figures: [{ place: 'model.state' }],
      problems: [
        { place: 'broken.state', fatal: true, message: expect.stringContaining('1 bytes') },
      ],
    });
  });
});
