import { describe, expect, test } from 'vitest';
import { asColumn } from '../../src/figure/arrays.js';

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
