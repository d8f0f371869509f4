import { describe, expect, it } from 'vitest';
import { Categories, initialCategories } from '../../../src/model/axis/categories.js';

describe('categories', () => {
  it('are numbered as first seen, with 1 and "1" as one and any name as plain data', () => {
    const categories = new Categories();
    expect([1, '__proto__', '1', null, 'constructor'].map((name) => categories.add(name))).toEqual([
      0,
      1,
      0,
      NaN,
      2,
    ]);
  });

  it('start sorted as text, or as categoryarray has them', () => {
    expect(initialCategories('category descending', ['x'], [[9, 10], ['b']])).toEqual([
      'b',
      '9',
      '10',
    ]);
    expect(initialCategories(undefined, ['x'], [['b']])).toEqual(['x']);
    expect(initialCategories('trace', ['x'], [['b']])).toEqual([]);
  });
});
