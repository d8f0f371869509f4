import { getOwn } from '../../src/figure/path.js';
import { readStoredList } from '../../src/io/stored-list.js';
import type { Invariant } from '../types.js';
import type { Task } from './plan.js';
import { REPORT_VERSION, type Violation } from './result.js';
import { isCase } from './stored.js';

/** The cases of the violations in a JSON report, for those of the invariants that are chosen. */
export function readReplay(file: string, invariants: readonly Invariant[]): Task[] {
  const format = { kind: 'report', version: REPORT_VERSION, list: 'violations' };
  const tasks = readStoredList(file, format, isViolation).flatMap((violation) => {
    const own = invariants.filter(({ name }) => name === violation.invariant);
    return violation.case && own.length > 0 ? [{ subject: violation.case, invariants: own }] : [];
  });
  if (tasks.length === 0) throw new Error(`${file}: the report holds no case to replay`);
  return tasks;
}

function isViolation(item: unknown): item is Violation {
  const subject = getOwn(item, 'case');
  return (
    typeof getOwn(item, 'invariant') === 'string' && (subject === undefined || isCase(subject))
  );
}
