import { eachStep } from '../steps.js';
import { TRANSFORM_SUITES } from '../suites/all.js';
import type { Invariant } from '../types.js';
import { mutationsIn } from './data-not-mutated.js';

export const transformsKeepInput: Invariant = {
  name: 'transforms-keep-input',
  statement: 'Transforms leave gd.data as it was given: its arrays, and the transforms themselves.',
  suites: TRANSFORM_SUITES,
  check: (subject, build) => eachStep(subject, build, mutationsIn),
};
