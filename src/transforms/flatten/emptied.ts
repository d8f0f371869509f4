import type { Trace } from '../../figure/types.js';
import type { Origin } from './flatten.js';

/**
 * Gives an emptied scatter trace a stack of its own wherever it would disturb others: the next trace
 * would fill to it, or a stack would break apart at it. It stays for its legend entry alone.
 */
export function setEmptiedApart(data: Trace[], origins: Origin[]): void {
  const isEmptied = (index: number): boolean => origins[index]!.part?.length === 0;
  const emptied = [...data.keys()].filter(isEmptied);
  if (emptied.length === 0) return;
  const fillsToNext = data.some(({ fill, stackgroup }) => !stackgroup && /^tonext/.test(`${fill}`));
  const stacks = new Map<string, { first: number; last: number }>();
  data.forEach((trace, index) => {
    if (!trace.stackgroup || isEmptied(index) || (trace.visible ?? true) !== true) return;
    stacks.set(stackOf(trace), { first: stacks.get(stackOf(trace))?.first ?? index, last: index });
  });

  for (const index of emptied) {
    const trace = data[index]!;
    if ((trace.type ?? 'scatter') !== 'scatter') continue;
    if (trace.stackgroup) {
      const { first = index, last = index } = stacks.get(stackOf(trace)) ?? {};
      if (first < index && index < last) trace.stackgroup = 'emptied';
    } else if (fillsToNext) {
      // A stacked trace has other defaults.
      Object.assign(trace, {
        mode: 'lines+markers',
        fill: 'none',
        ...trace,
        stackgroup: 'emptied',
      });
    }
  }
}

export function stackOf({ xaxis = 'x', yaxis = 'y', stackgroup }: Trace): string {
  return `${xaxis} ${yaxis} ${stackgroup}`;
}
