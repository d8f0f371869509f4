import { describe, expect, test } from 'vitest';
import { clone } from '../../src/figure/clone.js';
import { deletePath, getPath, parsePath, setPath } from '../../src/figure/path.js';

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
