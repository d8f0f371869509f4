import { isNumbers } from '../figure/arrays.js';

/** Figures nest about ten levels deep, and application state a few dozen. */
export const DEEPEST_NESTING = 200;

export const TOO_DEEP = `values nest more than ${DEEPEST_NESTING} levels deep, which is the limit`;

/** Whether a value nests more than `levels` deep. */
export function nestsDeeperThan(value: object, levels: number): boolean {
  if (levels <= 0) return true;
  if (Array.isArray(value) && isNumbers(value)) return false;
  const children: unknown[] = Array.isArray(value) ? value : Object.values(value);
  for (let at = 0; at < children.length; at++) {
    const child = children[at];
    if (typeof child === 'object' && child && nestsDeeperThan(child, levels - 1)) return true;
  }
  return false;
}
