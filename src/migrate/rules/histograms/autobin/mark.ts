// Without its flags, a frame can mean something else to 1.41 than to later releases. A second
// migration from 1.41 would then undo the first, so such a result is marked as no longer 1.41's.
import { isHistogramType } from '../../../../model/bins/chart.js';
import { objectsIn, type Figure } from '../../../../figure/types.js';
import type { Trial } from './trial.js';

/** 1.41 has no `bingroup`, and a name that no other trace has alters no bins. */
const MARK = 'migrated by figshift';

export function isMarked({ data }: Figure): boolean {
  return objectsIn(data).some(([, trace]) => trace.bingroup === MARK);
}

export function marked(trial: Trial): Trial {
  const copy = trial.fork();
  const [index, trace] =
    objectsIn(copy.figure.data).find(([, one]) => isHistogramType(one.type) && !one.bingroup) ?? [];
  if (trace) {
    trace.bingroup = MARK;
    copy.note(
      `data[${index}].bingroup`,
      'added as a mark, or a second migration from 1.41 would edit the figure again; it changes no bins',
    );
  }
  return copy;
}
