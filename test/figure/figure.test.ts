import { describe, expect, test } from 'vitest';
import { asColumn } from '../../src/figure/arrays.js';
import { clone } from '../../src/figure/clone.js';
import { deepEqual } from '../../src/figure/equal.js';
import { deletePath, getPath, parsePath, setPath } from '../../src/figure/path.js';
import { atLeast, parseVersion, standInFor } from '../../src/figure/version.js';

describe('attribute paths', () => {
  test.each([
    ['marker.line.color', ['marker', 'line', 'color']],
    ['transforms[0].value', ['transforms', 0, 'value']],
    ['z[1][2]', ['z', 1, 2]],
  ])('%s is split into names and indices', (path, steps) => {
    expect(parsePath(path)).toEqual(steps);
  });

  test('setting creates lists for indices and objects for names', () => {
    const trace = {};
    setPath(trace, 'transforms[0].value', 3);
    expect(trace).toEqual({ transforms: [{ value: 3 }] });
    deletePath(trace, 'transforms[0].value');
    expect(trace).toEqual({ transforms: [{}] });
  });

  test('__proto__ and constructor are keys like any other', () => {
    const trace = {};
    expect(getPath(trace, 'constructor')).toBeUndefined();
    setPath(trace, '__proto__.color', 'red');
    expect(JSON.stringify(clone(trace))).toBe('{"__proto__":{"color":"red"}}');
    expect({}.color).toBeUndefined();
  });
});

test('a clone is equal to its original and shares nothing with it', () => {
  const figure = { data: [{ x: Float64Array.of(1, NaN), y: [[NaN]] }] };
  const copy = clone(figure);
  expect(deepEqual(copy, figure)).toBe(true);
  copy.data[0].x[0] = 2;
  copy.data[0].y[0][0] = 2;
  expect(figure).toEqual({ data: [{ x: Float64Array.of(1, NaN), y: [[NaN]] }] });
  expect(deepEqual(copy, figure)).toBe(false);
});

describe('encoded arrays', () => {
  test('are decoded by short or long dtype, in rows when they have a shape', () => {
    expect(asColumn({ dtype: 'i1', bdata: 'AQL/BA==' })).toEqual(Int8Array.of(1, 2, -1, 4));
    expect(asColumn({ dtype: 'uint8', bdata: 'AQL/BA==', shape: '2, 2' })).toEqual([
      Uint8Array.of(1, 2),
      Uint8Array.of(255, 4),
    ]);
  });

  test.each([
    [{ dtype: 'i8', bdata: '' }, /dtype "i8"/],
    [{ dtype: 'f8', bdata: 'AQI=' }, /2 bytes/],
    [{ dtype: 'i1', bdata: '?' }, /base64/],
    [{ dtype: 'i1', bdata: 'AQI=', shape: [2, 2] }, /shape/],
  ])('%j is refused with its cause', (array, cause) => {
    expect(() => asColumn(array)).toThrow(cause);
  });
});

describe('versions', () => {
  test.each([
    ['1', '1.58.5', '1.58.5'],
    ['1.41', '1.41.3', '1.41.3'],
    ['1.4', '1.4.0', '1.41.3'],
    ['1.42', '1.42.0', '1.58.5'],
    ['v2.11.1', '2.11.1', '2.35.3'],
    ['3.0.0-rc.1', '3.0.0', '3.7.0'],
  ])('%s means %s and is run as %s', (text, version, standIn) => {
    expect(parseVersion(text)).toBe(version);
    expect(standInFor(version)).toBe(standIn);
  });

  test('are ordered by number, not as text', () => {
    expect(atLeast('1.5.0', '1.42')).toBe(false);
    expect(atLeast('1.42.0', '1.42')).toBe(true);
  });

  test.each(['latest', '5', '1.x', ''])('%j is refused', (text) => {
    expect(() => parseVersion(text)).toThrow(/not a release/);
  });
});
