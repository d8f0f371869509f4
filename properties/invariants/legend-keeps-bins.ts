import { traceEditsOf } from '../../src/model/plot/restyle.js';
import { binsOf, compareValues, drawnFor } from '../compare.js';
import { eachStep, gather, groupsIn, indexOf, readBins, restyleOf, type Step } from '../steps.js';
import { legendToggles } from '../suites/edits.js';
import type { Invariant } from '../types.js';

export const legendKeepsBins: Invariant = {
  name: 'legend-keeps-bins',
  statement: 'Hiding or showing a trace from the legend leaves the bins of its group as they are.',
  suites: [legendToggles],
  check: (subject, build) =>
    eachStep(subject, build, (step) => {
      if (!isToggle(step)) return undefined;
      const groups = groupsIn(readBins(step.figure, build)).filter((group) => group.length > 1);
      const found = groups.flat().map((member) => {
        const [was, is] = [step.before!, step].map((one) => drawnFor(one, indexOf(member)));
        const staysVisible = member.histogram.visible === true && was !== undefined;
        if (!staysVisible) return undefined;
        return compareValues(`bins of data[${indexOf(member)}]`, binsOf(was), binsOf(is));
      });
      return gather(found);
    }),
};

function isToggle(step: Step): boolean {
  const call = restyleOf(step);
  if (!call) return step.call?.method === 'toggleLegend';
  return traceEditsOf(call).every(
    ({ trace, path, value }) =>
      path === 'visible' && value !== false && step.before!.data[trace]?.visible !== false,
  );
}
