import { applyCall } from '../../src/model/plot/apply.js';
import { atStep, compareDrawn } from '../compare.js';
import { withDrawnAxisTypes } from '../steps.js';
import { histogramSequences } from '../suites/sequences.js';
import { transformSequences } from '../suites/transforms.js';
import type { Build, Case, Invariant, Mismatch } from '../types.js';

export const callsEndAsFreshPlot: Invariant = {
  name: 'calls-end-as-fresh-plot',
  statement: 'Any sequence of calls ends as a fresh plot of the resulting figure would.',
  suites: [histogramSequences, transformSequences],
  check: differencesFromFresh,
};

export async function differencesFromFresh(
  subject: Case,
  build: Build,
): Promise<Mismatch[] | undefined> {
  const { figure, calls } = subject;
  if (calls.length === 0) return undefined;
  const last = (await build.play(figure, calls)).at(-1)!;
  const result = calls.reduce(applyCall, figure);
  // What `autobinx` stands for depends on what was drawn, so there the build's own data counts.
  const data = JSON.stringify(subject).includes('"autobin') ? last.data : result.data;
  const [fresh] = await build.play(withDrawnAxisTypes({ ...result, data }, last));
  return atStep(calls.length, compareDrawn(fresh!.drawing, last.drawing));
}
