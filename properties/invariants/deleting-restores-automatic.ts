import { deletions } from '../suites/edits.js';
import type { Invariant } from '../types.js';
import { differencesFromFresh } from './calls-end-as-fresh-plot.js';

export const deletingRestoresAutomatic: Invariant = {
  name: 'deleting-restores-automatic',
  statement:
    'Deleting an explicit start, end, size or nbinsx, by restyle or by react, makes it automatic again.',
  suites: [deletions],
  check: differencesFromFresh,
};
