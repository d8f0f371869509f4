import { deepEqual } from '../figure/equal.js';
import { getOwn } from '../figure/path.js';
import type { Figure } from '../figure/types.js';

/** Throws if an edit changes transforms that later code may rely on. `use` says what that code does. */
export function checkTransformsHeld(before: Figure, after: Figure, use: string): void {
  if (deepEqual(transformsOf(before), transformsOf(after))) return;
  throw new Error(
    `${use}, which may rely on the traces and their transforms as they are; use figshift/runtime (for a page, --runtime)`,
  );
}

function transformsOf({ data }: Figure): unknown[] {
  return data.flatMap((trace) => getOwn(trace, 'transforms') ?? []);
}
