import type { Trace } from '../../src/figure/types.js';
import { compareValues } from '../compare.js';
import { gather } from '../steps.js';
import { filters } from '../suites/transforms.js';
import { expandedFrom, plainRowsOf, rowsShown, transformsOf } from '../tables.js';
import type { Invariant } from '../types.js';

const PAIRS = ['= !=', '< >=', '<= >', '[] )(', '() ][', '[) )[', '(] ](', '{} }{'].map((pair) =>
  pair.split(' '),
);
const COMPLEMENTS = new Map([...PAIRS, ...PAIRS.map((pair) => pair.toReversed())] as [
  string,
  string,
][]);

export const filterAndComplementPartitionRows: Invariant = {
  name: 'filter-and-complement-partition-rows',
  statement:
    'Each row with a value passes either a filter or the one with the opposite operation, and never both.',
  suites: [filters],
  async check({ figure }, build) {
    const data = figure.data.map((trace) => {
      const [filter] = transformsOf(trace);
      const operation = COMPLEMENTS.get(`${filter?.operation}`);
      return operation ? { ...trace, transforms: [{ ...filter, operation }] } : trace;
    });
    const [[passed], [rest]] = [await build.play(figure), await build.play({ ...figure, data })];
    const found = figure.data.map((trace, input) => {
      const target = targetOf(trace);
      if (!target) return undefined;
      const valued = [...target.keys()].filter((row) => target[row] !== null);
      const shown = rowsShown(
        [...expandedFrom(passed!, input), ...expandedFrom(rest!, input)],
        trace,
      );
      const path = `rows of data[${input}] that pass the filter or its complement`;
      return compareValues(
        path,
        valued,
        shown.filter((row) => target[row] !== null),
      );
    });
    return gather(found);
  },
};

/** The values that a trace's only transform compares, if it is a filter with a value to compare with. */
function targetOf(trace: Trace): unknown[] | undefined {
  const [filter, ...others] = transformsOf(trace);
  if (filter?.type !== 'filter' || others.length > 0 || filter.value === undefined)
    return undefined;
  const target = typeof filter.target === 'string' ? trace[filter.target] : filter.target;
  const fits = Array.isArray(target) && target.length === plainRowsOf(trace);
  return fits && COMPLEMENTS.has(`${filter.operation}`) ? target : undefined;
}
