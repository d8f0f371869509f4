import type { Difference } from './types.js';

const LONGEST_VALUE = 200;

/** One line: `traces[1].bars[0].value: expected 4, got 3`. */
export function describeDifference({
  path,
  expected,
  actual,
}: Pick<Difference, 'path' | 'expected' | 'actual'>): string {
  return `${path}: expected ${briefValue(expected)}, got ${briefValue(actual)}`;
}

export function briefValue(value: unknown): string {
  if (value === undefined) return 'nothing';
  const text = typeof value === 'number' ? String(value) : JSON.stringify(value);
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}
