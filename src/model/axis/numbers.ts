/** A finite number, or a string that spells one. Anything else gives NaN. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number') return Number.isFinite(value) ? value : NaN;
  if (typeof value !== 'string' || value.trim() === '') return NaN;
  return toNumber(Number(value));
}

export function isNumeric(value: unknown): boolean {
  return !Number.isNaN(toNumber(value));
}

const PADDING = /['"%,$#\s]/;

/**
 * A value as a linear or log axis reads it, or NaN. Quotes, `%`, `$` and `#` may surround the
 * number, and commas and spaces may stand anywhere in it: `'$1,200'` is 1200.
 */
export function cleanNumber(value: unknown): number {
  const plain = toNumber(value);
  if (typeof value !== 'string' || !Number.isNaN(plain)) return plain;
  let [from, to] = [0, value.length];
  while (from < to && PADDING.test(value[from]!)) from++;
  while (from < to && PADDING.test(value[to - 1]!)) to--;
  return toNumber(value.slice(from, to).replace(/[, ]/g, ''));
}

/** The remainder with the sign of the divisor. */
export function modulo(value: number, divisor: number): number {
  const remainder = value % divisor;
  return remainder < 0 ? remainder + divisor : remainder;
}
