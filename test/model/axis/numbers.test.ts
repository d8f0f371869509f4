import { describe, expect, it } from 'vitest';
import { cleanNumber } from '../../../src/model/axis/numbers.js';

describe('numbers', () => {
  it.each([
    ['$1,200', 1200],
    [' 5% ', 5],
    ['1 000', 1000],
    ['1e3', 1000],
    ['', NaN],
    ['5px', NaN],
    [null, NaN],
    [true, NaN],
    [Infinity, NaN],
  ])('%j reads as %d', (value, number) => {
    expect(cleanNumber(value)).toBe(number);
  });
});
