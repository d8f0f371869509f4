import { clone } from '../../../figure/clone.js';
import type { Trace } from '../../../figure/types.js';
import type { TemplatedTrace } from '../../axis/settings.js';
import { overlay } from '../point-arrays.js';

const BINNING = /^(auto|n)?bin[sxyg]|^[xy]bins$|^hist(func|norm)$|^cumulative$/;

/** An emptied trace stays for its legend entry alone, so it must not disturb the others. */
export function setEmptiedApart(
  data: Trace[],
  isEmptied: (index: number) => boolean,
  parentOf: (index: number) => TemplatedTrace,
): void {
  if (!data.some((_, index) => isEmptied(index))) return;
  unbin(data, isEmptied, (index) => parentOf(index).template);
  unstack(data, isEmptied);
}

/** A histogram's gap would count as a sample and fill every bin with a bar of no height. A bar's does not. */
function unbin(
  data: Trace[],
  isEmptied: (index: number) => boolean,
  templateOf: (index: number) => Trace | undefined,
): void {
  // The last histogram stays one, since the default `bargap` depends on there being any.
  const isDrawn = ({ type, visible }: Trace, index: number): boolean =>
    type === 'histogram' && visible !== false && !isEmptied(index);
  const isAnyDrawn = data.some(isDrawn);
  data.forEach((trace, index) => {
    if (trace.type !== 'histogram' || !isEmptied(index)) return;
    // With a number of bins and no sample, plotly.js throws.
    for (const count of ['nbinsx', 'nbinsy']) {
      if (templateOf(index)?.[count]) trace[count] = 0;
      else delete trace[count];
    }
    if (!isAnyDrawn) return;
    const orientation = trace.orientation ?? (trace.y && !trace.x ? 'h' : undefined);
    // As a bar it no longer takes its look from the template's histograms.
    const styled = overlay(clone(templateOf(index) ?? {}), trace);
    const kept = Object.fromEntries(Object.entries(styled).filter(([key]) => !BINNING.test(key)));
    data[index] = {
      ...kept,
      type: 'bar',
      x: [null],
      y: [null],
      ...(orientation !== undefined && { orientation }),
    };
  });
}

/** In a stack of its own, a trace is passed over by the fill of the next and by the stack it was in. */
function unstack(data: Trace[], isEmptied: (index: number) => boolean): void {
  const fillsToNext = data.some(({ fill, stackgroup }) => !stackgroup && /^tonext/.test(`${fill}`));
  const stacks = new Map<string, { first: number; last: number }>();
  data.forEach((trace, index) => {
    if (!trace.stackgroup || isEmptied(index) || (trace.visible ?? true) !== true) return;
    stacks.set(stackOf(trace), { first: stacks.get(stackOf(trace))?.first ?? index, last: index });
  });

  for (const index of [...data.keys()].filter(isEmptied)) {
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
