import { describe, expect, test } from 'vitest';
import { atLeast, parseVersion, standInFor } from '../../src/figure/version.js';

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
