import type { GraphDiv } from './types.js';

/** The element that a call is about, which may be given by its id. */
export function elementOf(target: unknown): GraphDiv | undefined {
  const found = typeof target === 'string' ? globalThis.document?.getElementById(target) : target;
  return (found ?? undefined) as GraphDiv | undefined;
}
