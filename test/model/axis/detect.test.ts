import { describe, expect, it } from 'vitest';
import { detectType } from '../../../src/model/axis/detect.js';

describe('axis types', () => {
  it.each([
    [['a', 'a', 'a', 1], 'category', 'linear'],
    [[true, false], undefined, 'category'],
    [['2020-01-01', '2020-01-01', '2020-01-01', 5], 'date', 'linear'],
    [
      [
        ['a', 'b'],
        ['c', 'd'],
      ],
      undefined,
      'multicategory',
    ],
  ])('%j is %s to 1.41 and %s today', (values, old, today) => {
    expect(detectType(values, { version: '1.41.3' })).toBe(old);
    expect(detectType(values, { version: '4.3.1' })).toBe(today);
  });
});
