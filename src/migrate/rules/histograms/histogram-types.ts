import { objectsIn, type Figure, type Trace } from '../../../figure/types.js';
import { atLeast } from '../../../figure/version.js';
import { restyle } from '../../../model/plot/restyle.js';
import type { Rule } from '../../types.js';

const isOldType = ({ type }: Trace): boolean => type === 'histogramx' || type === 'histogramy';

/** Every release turns these types into `histogram` as it loads them, so their bins changed too. */
export const oldHistogramTypes: Rule = {
  name: 'histogram-types',
  description:
    'Turns the trace types `histogramx` and `histogramy` into `histogram`, so that their bins can be kept.',
  example: { from: '1.41', figure: { data: [{ type: 'histogramy', x: [1, 2, 2, 3] }] } },

  matches({ data }, { from, to }) {
    return !atLeast(from, to) && data.some((trace) => trace && isOldType(trace));
  },

  apply(figure, context) {
    for (const [index, trace] of objectsIn(figure.data).filter(([, one]) => isOldType(one))) {
      figure.data[index] = {
        ...(trace.type === 'histogramy' ? turned(trace) : trace),
        type: 'histogram',
      };
      context.edited(`data[${index}].type`, `${trace.type} is now histogram`);
    }
  },
};

/** A `histogramy` holds its samples under x, and its bins under either letter. */
function turned(trace: Trace): Trace {
  const { xbins, ...rest } = trace;
  const loaded: Figure = {
    data: ['xbins' in trace && !('ybins' in trace) ? { ...rest, ybins: xbins } : trace],
  };
  return restyle(loaded, { traceUpdate: { swapxy: true }, layoutUpdate: {}, traces: [0] }).data[0]!;
}
