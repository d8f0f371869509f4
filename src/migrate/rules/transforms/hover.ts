// Hover labels that transforms spoiled, and that plain traces and the runtime get right.
import { typeOf } from '../../../figure/types.js';
import type { Version } from '../../../figure/version.js';
import { is2d } from '../../../model/bins/chart.js';
import { countBins } from '../../../model/bins/edges.js';
import { binRelease } from '../../../model/bins/models.js';
import { rowsOf } from '../../../model/transforms/expand.js';
import type { Flattened } from '../../../model/transforms/flatten/flatten.js';
import type { Part } from '../../../model/transforms/part.js';
import type { RuleContext } from '../../types.js';
import { isTransformedHistogram } from './histograms.js';
import { inputsOf } from './reach.js';

/** These look themselves up among the drawn traces by their index in `data`, which groups shift. */
const LOOKS_ITSELF_UP = /^(pie|funnelarea|sunburst|treemap|icicle)$/;

const LOSSES = [
  {
    tracesIn: shiftedIn,
    only: 'as-meant',
    message:
      "took this trace's hover label from another trace, because of a groupby; now it has its own",
  },
  {
    tracesIn: unlabelledIn,
    only: 'gained',
    message: 'showed no hover label on some bins of a histogram with a transform; now it does',
  },
] as const;

/** With `stay`, scopes count the input traces. */
export function warnOfHover(states: Flattened[], context: RuleContext, stay = false): void {
  for (const { tracesIn, only, message } of LOSSES) {
    const found = [...new Set(states.flatMap((flat) => tracesIn(flat, context.from)))];
    if (found.length === 0) continue;
    const inputs = inputsOf(states[0]!, found);
    context.warn(`data[${inputs[0]}]`, `plotly.js ${context.from} ${message}`, {
      aspects: ['hover'],
      traces: stay ? inputs : found,
      only,
    });
  }
}

function shiftedIn({ figure, origins }: Flattened): number[] {
  return [...origins.keys()].filter(
    (at) => at !== origins[at]!.input && LOOKS_ITSELF_UP.test(typeOf(figure.data[at]!)),
  );
}

/** plotly.js looked for the row with the bin's number, and threw where there was none. */
function unlabelledIn({ figure, origins, expansion }: Flattened, from: Version): number[] {
  if (!expansion.families.some(isTransformedHistogram)) return [];
  const binning = binRelease(figure, from, { samples: false });
  return [...binning.decisions, ...binning.undrawn()].flatMap(
    ({ dimension: { histogram }, bins }) => {
      const { part } = origins[histogram.trace.index]!;
      const lacksRows = (one: Part): boolean =>
        countBins(bins) > one.length || rowsOf(one).some((rows) => rows.length === 0);
      return part && (is2d(histogram) || lacksRows(part)) ? histogram.trace.index : [];
    },
  );
}
