import { describe, expect, test } from 'vitest';
import { expandTransforms } from '../../../src/index.js';
import {
  after,
  aggregate,
  figureOf,
  groupby,
  x,
  y,
} from '../../migrate/rules/transforms/support.js';

const only = (figure, options?) => expandTransforms(figure, options)[0].trace;

describe('an expanded trace', () => {
  const figure = { data: [{ y }, { uid: 'u', x, y, transforms: [after(1), groupby()] }] };

  test("has its parent's index, its own, a uid and the input rows of each point", () => {
    expect(expandTransforms(figure).map(({ trace, ...rest }) => rest)).toEqual([
      { input: 0, index: 0, uid: 'trace0-', rows: [[0], [1], [2], [3], [4], [5]] },
      { input: 1, index: 1, uid: 'u0', group: 'a', rows: [[2], [4]] },
      { input: 1, index: 2, uid: 'u1', group: 'b', rows: [[1], [3]] },
      { input: 1, index: 3, uid: 'u2', group: 'c', rows: [[5]] },
    ]);
  });

  test('has all the rows behind an aggregate, and none behind a gap', () => {
    const rowsOf = (...transforms) => expandTransforms(figureOf({ x, y }, ...transforms))[0].rows;
    expect(rowsOf(after(1), aggregate('y', 'sum'))).toEqual([[1, 3], [2, 4], [5]]);
    expect(rowsOf(after(4, { preservegaps: true }))).toEqual([[], [], [], [], [4], [5]]);
  });

  test('keeps arrays that do not go by point, and attributes that figshift does not know', () => {
    const marker = {
      color: y,
      colorscale: [
        [0, 'red'],
        [1, 'blue'],
      ],
      colorbar: { tickvals: x },
    };
    expect(only(figureOf({ y, marker, mine: x }, after(4)))).toEqual({
      y: [5, 9],
      marker: { ...marker, color: [5, 9] },
      mine: x,
    });
  });
});

test('names of Object.prototype are groups and keys like any other', () => {
  const trace = JSON.parse('{"y": [1, 2, 3], "__proto__": {"polluted": true}}');
  const groups = ['constructor', '__proto__', 'constructor'];
  const expanded = expandTransforms(
    figureOf(trace, groupby({ groups }), aggregate('y', 'sum', groups)),
  );
  expect(expanded.map(({ trace }) => [trace.name, trace.y])).toEqual([
    ['constructor', [4]],
    ['__proto__', [2]],
  ]);
  expect(JSON.stringify(expanded[0].trace)).toContain('"__proto__":{"polluted":true}');
  expect(expanded[0].trace.polluted).toBeUndefined();
});

test('1.41.3 sorts a median as text and lets nulls stop a sort, unless corrected', () => {
  const median = figureOf({ y: [7, 100, 9] }, aggregate('y', 'median', [1, 1, 1]));
  const sort = figureOf({ y: [3, null, 1] }, { type: 'sort', target: 'y' });
  const both = (options) => [median, sort].map((figure) => only(figure, options).y);
  expect(both({ release: '1.41.3' })).toEqual([[7], [3, null, 1]]);
  expect(both({ release: '1.41.3', corrected: true })).toEqual([[9], [1, 3, null]]);
});
