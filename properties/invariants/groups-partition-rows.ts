import type { Trace } from '../../src/figure/types.js';
import type { Snapshot } from '../../src/model/plot/types.js';
import { compareValues } from '../compare.js';
import { eachStep, gather } from '../steps.js';
import { groupbys, transformSequences } from '../suites/transforms.js';
import { expandedFrom, plainRowsOf, rowsShown, transformsOf } from '../tables.js';
import type { Invariant, Mismatch } from '../types.js';

export const groupsPartitionRows: Invariant = {
  name: 'groups-partition-rows',
  statement:
    'groupby puts each row into exactly one trace, with the other rows of its group, in the order in which the groups first occur.',
  suites: [groupbys, transformSequences],
  check: (subject, build) =>
    eachStep(subject, build, (step) =>
      gather(step.figure.data.map((trace, input) => checkTrace(trace, input, step))),
    ),
};

function checkTrace(trace: Trace, input: number, snapshot: Snapshot): Mismatch[] | undefined {
  const [{ type, groups, styles } = {}, ...others] = transformsOf(trace);
  if (type !== 'groupby' || others.length > 0 || !Array.isArray(groups)) return undefined;
  const hidesSome = JSON.stringify(styles ?? []).includes('"visible"');
  if (hidesSome || groups.length !== plainRowsOf(trace)) return undefined;
  const keys = groups.map(String);
  const expected = [...new Set(keys)].map((key) =>
    [...keys.keys()].filter((row) => keys[row] === key),
  );
  const actual = expandedFrom(snapshot, input).map((group) => rowsShown([group], trace));
  return compareValues(`rows in the groups of data[${input}]`, expected, actual);
}
