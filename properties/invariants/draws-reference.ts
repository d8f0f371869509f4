import { compareData, compareDrawn } from '../compare.js';
import { besideReference } from '../steps.js';
import { HISTOGRAM_SUITES } from '../suites/all.js';
import type { Invariant } from '../types.js';

export const drawsReference: Invariant = {
  name: 'draws-reference',
  statement:
    'Histograms have the bars and cells that the reference draws, and the frozen bins that it stores, after every call.',
  suites: HISTOGRAM_SUITES,
  check(subject, build, reference) {
    return besideReference(subject, build, reference, ({ drawing, data }, due) => {
      const drawn = compareDrawn(due.drawing, drawing, true);
      return drawn.length > 0 ? drawn : compareData(due.data, data);
    });
  },
};
