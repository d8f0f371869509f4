import { compareData, compareDrawn } from '../compare.js';
import { modelOf } from '../models.js';
import { eachStep } from '../steps.js';
import { HISTOGRAM_SUITES } from '../suites/all.js';
import type { Invariant } from '../types.js';

export const drawsReference: Invariant = {
  name: 'draws-reference',
  statement:
    'Histograms have the bars and cells that the reference draws, and the frozen bins that it stores, after every call.',
  suites: HISTOGRAM_SUITES,
  async check(subject, build) {
    const due = await modelOf(build).play(subject.figure, subject.calls);
    return eachStep(subject, build, ({ drawing, data, at }) => {
      const drawn = compareDrawn(due[at]!.drawing, drawing, true);
      return drawn.length > 0 ? drawn : compareData(due[at]!.data, data);
    });
  },
};
