import type { Flattened } from '../../transforms/flatten/flatten.js';
import { GAP, stepsOf } from '../../transforms/part.js';
import type { RuleContext } from '../types.js';

/** Says how many rows of each trace no state of the result holds, since they are gone for good. */
export function reportRemovedRows(states: Flattened[], context: RuleContext): void {
  states[0]!.expansion.families.forEach(({ start }, input) => {
    if (!start) return;
    const kept = new Uint8Array(start.length);
    for (const { expansion } of states) {
      const { parts, start: from } = expansion.families[input]!;
      if (!from) kept.fill(1);
      for (const part of parts) {
        const steps = stepsOf(part).reverse();
        for (let point = 0; point < part.length; point++) {
          // Of the rows that were merged into one point, the first counts as kept.
          let row: number | undefined = point;
          for (const step of steps) {
            const before: number | readonly number[] | undefined = step.from[row ?? GAP];
            row = typeof before === 'object' ? before[0] : before;
          }
          kept[row ?? GAP] = 1;
        }
      }
    }
    const removed = kept.reduce((count, isKept) => count - isKept, kept.length);
    if (removed === 0) return;
    context.warn(
      `data[${input}].transforms`,
      `removed ${removed} of ${kept.length} rows by filtering or aggregating them; they cannot be recovered from the result`,
    );
  });
}
