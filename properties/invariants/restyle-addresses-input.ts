import type { DrawnTrace } from '../../src/drawing/types.js';
import { traceEditsOf } from '../../src/model/plot/restyle.js';
import { compareValues } from '../compare.js';
import { eachStep, restyleOf } from '../steps.js';
import { transformSequences } from '../suites/transforms.js';
import { expandedFrom } from '../tables.js';
import type { Invariant } from '../types.js';

export const restyleAddressesInput: Invariant = {
  name: 'restyle-addresses-input',
  statement:
    'An index in restyle means a trace of gd.data: the edit reaches all the traces that it expands into, and no others.',
  suites: [transformSequences],
  check: (subject, build) =>
    eachStep(subject, build, (step) => {
      const call = restyleOf(step);
      if (!call) return undefined;
      const edits = traceEditsOf(call);
      return step.data.flatMap((_, input) => {
        const [was, is] = [expandedFrom(step.before!, input), expandedFrom(step, input)];
        const own = edits.filter(({ trace }) => trace === input);
        if (own.length === 0)
          return compareValues(`traces from data[${input}]`, was.map(pointsOf), is.map(pointsOf));
        const opacity = own.findLast(({ path }) => path === 'opacity')?.value;
        if (typeof opacity !== 'number') return [];
        return is.flatMap(({ index, style }) =>
          compareValues(`opacity of trace ${index}`, opacity, style?.opacity),
        );
      });
    }),
};

function pointsOf({ name, arrays, style }: DrawnTrace): unknown {
  return { name, y: arrays?.y, opacity: style?.opacity };
}
