import { traceEditsOf } from '../../src/model/plot/restyle.js';
import { binsOf, compareValues, drawnFor, binKeysOf } from '../compare.js';
import { eachStep, gather, restyleOf } from '../steps.js';
import { autobinRestyles, styleEdits } from '../suites/edits.js';
import { histogramSequences } from '../suites/sequences.js';
import type { Invariant } from '../types.js';

export const restyleAutobinFalseFreezes: Invariant = {
  name: 'restyle-autobin-false-freezes',
  statement:
    'restyle with autobinx or autobiny false stores the bins as drawn, in place of the flag, and leaves the bars as they are.',
  suites: [autobinRestyles, styleEdits, histogramSequences],
  check: (subject, build) =>
    eachStep(subject, build, (step) => {
      const call = restyleOf(step);
      const edits = call ? traceEditsOf(call) : [];
      const freezes = edits.filter(
        ({ path, value }) => /^autobin[xy]$/.test(path) && value === false,
      );
      const found = freezes.map(({ trace, path }) => {
        const [was, stored] = [drawnFor(step.before!, trace), step.data[trace]!];
        if (!was) return undefined;
        const bins = `${path.at(-1)}bins`;
        // Another edit in the same call may well change the group's bins.
        const is = freezes.length === edits.length ? drawnFor(step, trace) : was;
        return [
          ...compareValues(`bins of data[${trace}]`, binsOf(was), binsOf(is)),
          ...compareValues(`gd.data[${trace}].${path}`, undefined, stored[path]),
          ...compareValues(
            `parts of gd.data[${trace}].${bins}`,
            ['start', 'end', 'size'],
            binKeysOf(stored[bins]),
          ),
        ];
      });
      return gather(found);
    }),
};
