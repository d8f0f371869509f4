import type { DrawnTrace } from '../../src/drawing/types.js';
import { traceEditsOf } from '../../src/model/plot/restyle.js';
import { eachStep, restyleOf, type Step } from '../steps.js';
import { chains, groupbys, transformSequences } from '../suites/transforms.js';
import type { Invariant, Mismatch } from '../types.js';

export const indicesAndUidsStable: Invariant = {
  name: 'indices-and-uids-stable',
  statement:
    'Expanded traces keep the order of gd.data, each has a uid of its own, and it stays the same through a restyle that keeps the groups.',
  suites: [groupbys, chains, transformSequences],
  check: (subject, build) =>
    eachStep(subject, build, (step) => [
      ...step.drawing.traces.flatMap((trace, at, all) => checkPlace(trace, all.slice(0, at), step)),
      ...changedUids(step),
    ]),
};

function checkPlace(
  { index, input, uid }: DrawnTrace,
  earlier: DrawnTrace[],
  step: Step,
): Mismatch[] {
  const least = earlier.at(-1)?.input ?? 0;
  if (!(input >= least && input < step.data.length)) {
    const expected = `from ${least} to ${step.data.length - 1}`;
    return [{ path: `index in gd.data of trace ${index}`, expected, actual: input }];
  }
  const twin = earlier.find((other) => other.uid === uid);
  if (uid && !twin) return [];
  const actual = twin && `that of trace ${twin.index}`;
  return [{ path: `uid of trace ${index}`, expected: 'one of its own', actual }];
}

function changedUids(step: Step): Mismatch[] {
  const call = restyleOf(step);
  if (!call || traceEditsOf(call).some(({ path }) => /^(transforms|visible)/.test(path))) return [];
  return step.drawing.traces
    .filter(({ index, uid }) =>
      step.before!.drawing.traces.some((was) => was.index === index && was.uid !== uid),
    )
    .map(({ index }) => ({
      path: `uid of trace ${index}`,
      expected: 'as before',
      actual: 'a new one',
    }));
}
