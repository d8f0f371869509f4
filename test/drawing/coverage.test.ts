import { expect, test } from 'vitest';
import { accountsFor, departuresFrom, followsFrom } from '../../src/drawing/coverage.js';

const data = [{}, { xaxis: 'x2', yaxis: 'y2' }, { type: 'scatterpolar', subplot: 'polar2' }];
const ofTrace = (trace, aspect, part): any => ({
  kind: 'content',
  aspect,
  trace,
  path: `traces[${trace}].${part}`,
});
const ofAxis = (axis, part): any => ({
  kind: 'content',
  aspect: 'axes',
  axis,
  path: `axes.${axis}.${part}`,
});
const ofLayout = (part): any => ({ kind: 'content', aspect: 'layout', path: `layout.${part}` });
const width = ofTrace(0, 'points', 'marks.width[3]');

test.each<[string, any, any, boolean]>([
  ['its trace', { aspects: ['points'], traces: [0] }, width, true],
  ['another trace', { aspects: ['points'], traces: [1] }, width, false],
  ['a trace, when it names none', { aspects: ['points'] }, width, false],
  [
    'a trace, when it is for the whole figure',
    { aspects: ['points'], wholeFigure: true },
    width,
    true,
  ],
  ['whole segments', { aspects: ['points'], traces: [0], paths: ['marks.width'] }, width, true],
  ['part of a segment', { aspects: ['points'], traces: [0], paths: ['marks.w'] }, width, false],
  ['a starred ending', { aspects: ['layout'], paths: ['*color'] }, ofLayout('geo.landcolor'), true],
  [
    'a subplot with a longer name',
    { aspects: ['layout'], paths: ['layout.geo'] },
    ofLayout('geo2.scope'),
    false,
  ],
  ['the layout, without paths', { aspects: ['layout'], traces: [0] }, ofLayout('geo.scope'), false],
  ['the axis of its trace', { aspects: ['axes'], traces: [1] }, ofAxis('y2', 'ticks'), true],
  ['the axis of another trace', { aspects: ['axes'], traces: [1] }, ofAxis('y', 'ticks'), false],
  [
    'the polar axis of its trace',
    { aspects: ['axes'], traces: [2] },
    ofAxis('polar2.radialaxis', 'ticks'),
    true,
  ],
  [
    'an axis that it does not name',
    { aspects: ['axes'], axes: ['x'] },
    ofAxis('y', 'ticks'),
    false,
  ],
])('a scope and %s', (_, scope, difference, isCovered) => {
  expect(accountsFor(scope, difference, data)).toBe(isCovered);
});

test.each<[string, any, boolean]>([
  ['its hover labels', ofTrace(0, 'hover', 'hover'), true],
  ['the categories of its axis', ofAxis('x', 'categories[0]'), true],
  ['its automatic range', ofAxis('y', 'range.automatic'), true],
  ['a fixed range', ofAxis('y', 'range'), false],
  [
    'the spelling of its ticks',
    { ...ofAxis('y', 'ticks'), expected: ['1'], actual: ['1.0'] },
    false,
  ],
  ['ticks that come into view', { ...ofAxis('y', 'ticks'), actual: ['1', '2'] }, true],
  ['its other values', ofTrace(0, 'points', 'marks.y[0]'), false],
  ['the hover labels of another trace', ofTrace(1, 'hover', 'hover'), false],
  ['the categories of another axis', ofAxis('x2', 'categories[0]'), false],
])('a declared difference in a trace and %s', (_, effect, follows) => {
  expect(followsFrom(width, effect, data)).toBe(follows);
});

test('declared values are held to both drawings, as far as they go', () => {
  const drawing = (value) => ({
    axes: {},
    traces: [{ input: 0, index: 0, type: 'histogram', bars: [{ position: 1, value }] }],
  });
  const declared = { trace: 0, path: 'bars', before: [{ value: 4 }], after: [{ value: 3 }] };
  expect(departuresFrom(declared, drawing(4), drawing(3))).toEqual([]);
  expect(departuresFrom(declared, drawing(4), drawing(2))).toMatchObject([
    { expected: 3, actual: 2 },
  ]);
  expect(departuresFrom(declared, drawing(5), drawing(3))).toMatchObject([
    { expected: 4, actual: 5 },
  ]);
});
