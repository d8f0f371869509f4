import { valueFor } from '../../src/model/plot/arguments.js';
import { compareData, compareDrawn } from '../compare.js';
import { eachStep, restyleOf } from '../steps.js';
import { autobinRestyles } from '../suites/edits.js';
import { call } from '../suites/parts.js';
import type { Invariant } from '../types.js';

export const restyleAutobinTrueResets: Invariant = {
  name: 'restyle-autobin-true-resets',
  statement: 'restyle with autobinx or autobiny true equals restyle with xbins or ybins null.',
  suites: [autobinRestyles],
  check: (subject, build) =>
    eachStep(subject, build, async (step) => {
      const { traceUpdate = {}, traces = [] } = restyleOf(step) ?? {};
      const [[path = '', flags] = [], ...others] = Object.entries(traceUpdate);
      const resets = traces.every((_, position) => valueFor(flags, position) === true);
      if (!/^autobin[xy]$/.test(path) || others.length > 0 || !resets) return undefined;
      const earlier = subject.calls.slice(0, step.at - 1);
      const deletion = call('restyle', `${path.at(-1)}bins`, null, traces);
      const due = (await build.play(subject.figure, [...earlier, deletion])).at(-1)!;
      return [...compareDrawn(due.drawing, step.drawing), ...compareData(due.data, step.data)];
    }),
};
