import { createHash } from 'node:crypto';

/** A hash of a value that tells apart what JSON does not: NaN from null, a typed array from a list. */
export function digestOf(value: unknown): string {
  return createHash('sha256')
    .update(JSON.stringify([value], tagged))
    .digest('hex');
}

function tagged(this: Record<string, unknown>, key: string): unknown {
  const value = this[key];
  if (typeof value === 'string') return `'${value}`;
  if (Object.is(value, -0)) return '-0';
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  if (typeof value !== 'object') return String(value);
  if (value instanceof Date) return `date ${value.getTime()}`;
  return ArrayBuffer.isView(value) ? `${value.constructor.name} ${String(value)}` : value;
}
