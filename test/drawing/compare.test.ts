import { expect, test } from 'vitest';
import { compareDrawings } from '../../src/drawing/compare.js';

const trace = (index, rest) => ({ input: index, index, type: 'histogram', ...rest });
const drawing = (...traces) => ({ traces, axes: {} });
const barsAt = (...positions) =>
  drawing(trace(0, { bars: positions.map((position) => ({ position, value: 1 })) }));
const places = (...args) => compareDrawings(...args).map(({ aspect, path }) => `${aspect} ${path}`);

test('rounding in the last digits is no difference, even around zero', () => {
  expect(places(barsAt(0, 0.3), barsAt(1e-17, 0.1 + 0.2))).toEqual([]);
});

test.each([
  ['tiny values', 1e-20, 2e-20],
  ['dates a millisecond apart', 1.7e12, 1.7e12 + 1],
  ['dates half a millisecond apart', 1.7e12, 1.7e12 + 0.5],
])('%s differ', (_, one, other) => {
  expect(places(barsAt(one), barsAt(other))).toEqual(['bins traces[0].bars[0].position']);
});

test('large ids that differ in the last digit differ', () => {
  const carrying = (id) => drawing(trace(0, { arrays: { customdata: [id] } }));
  expect(places(carrying(2 ** 52), carrying(2 ** 52 + 1))).toEqual([
    'points traces[0].arrays.customdata[0]',
  ]);
});

test('what a model leaves out is skipped only in a partial comparison', () => {
  const [model, real] = [drawing(trace(0)), drawing(trace(0, { name: 'oak' }))];
  expect(places(model, real, { partial: true })).toEqual([]);
  expect(places(model, real)).toEqual(['name traces[0].name']);
});

test('a missing bar counts in a partial comparison too', () => {
  expect(places(barsAt(1), barsAt(1, 2), { partial: true })).toEqual(['bins traces[0].bars']);
});

test('a missing trace does not hide a difference in another', () => {
  const before = drawing(trace(0), trace(1, { style: { mode: 'lines', fill: 'none' } }));
  const after = drawing(trace(1, { style: { mode: 'markers', fill: 'toself' } }));
  expect(places(before, after)).toEqual([
    'traces traces[0]',
    'style traces[1].style.mode',
    'style traces[1].style.fill',
  ]);
});

test('throwing on one side only is a difference', () => {
  expect(places(drawing(), { ...drawing(), error: 'no' })).toEqual(['error error']);
});

test('a missing trace is the only difference, even where hidden traces shift the others', () => {
  const trace = (name, index) => ({ type: 'bar', name, index, input: index });
  const expected = { traces: [trace('a', 0), trace('b', 1)], axes: {} };
  const actual = { traces: [trace('b', 5)], axes: {} };
  expect(compareDrawings(expected, actual)).toMatchObject([{ expected: 'a', actual: undefined }]);
});
