import { compareDrawings, isSameError } from '../../src/drawing/compare.js';
import { accountsFor } from '../../src/drawing/coverage.js';
import { describeDifference } from '../../src/drawing/describe.js';
import { STOPPED } from '../../src/engine/painting.js';
import { outOfWindow } from '../../src/engine/transfer.js';
import { declareFaults } from '../../src/migrate/rules/transforms/faults/declare.js';
import { plainFigureOf } from '../../src/runtime/plain-figure.js';
import type { Browser } from './page.js';
import { perform, type Step } from './sequences.js';

export interface Verdict {
  /** How many states were compared. */
  states: number;
  /** The faults of 2.35.3 that account for a difference. */
  faults: string[];
  unexplained: string[];
}

const flatOf = ({ data, layout }) => plainFigureOf(outOfWindow({ data, layout }), '4.3.1');
const positionsOf = ({ _fullLayout: { updatemenus, sliders } }) =>
  [...updatemenus, ...sliders].map(({ active }) => active).join();

const clicksLegend = (step?: Step) => step?.kind === 'legend' || step?.kind === 'isolate';
const entriesOf = (gd: any) => gd.querySelectorAll('.infolayer g.traces').length;

/** 2.35.3 wrote a click into the last groupby, even a disabled one, and could not style the group null. */
function ignoresLegend(gd: any, step: Step | undefined) {
  const losesClick = ({ visible, transforms = [], _group }) => {
    const last = transforms.findLast(({ type }) => type === 'groupby');
    return visible && last && (!last.enabled || _group == null);
  };
  return clicksLegend(step) && gd._fullData.some(losesClick);
}

/** The faults that `migrate` declares for this very state, each with the differences it can cause. */
function faultsOf(gd: any) {
  const faults: any[] = [];
  const context: any = { from: '2.35.3', differs: (reason) => faults.push(reason) };
  declareFaults([flatOf(gd)], context);
  return faults;
}

const failureOf = (work: Promise<unknown>) =>
  work.then(
    () => undefined,
    (error) => (error === STOPPED ? undefined : String(error?.message ?? error)),
  );

/** Plays a sequence on real 2.35.3 and on a wrapped release, and compares them after each step. */
export async function judge(
  old: Browser,
  wrapped: Browser,
  { figure, steps, paints },
): Promise<Verdict> {
  const verdict: Verdict = { states: 0, faults: [], unexplained: [] };
  const [was, is] = [old.element(paints), wrapped.element(paints)];
  const take = (browser: Browser, gd: any, step?: Step) =>
    failureOf(step ? perform(browser, gd, step) : browser.plot(figure, gd)).finally(() => {
      // A drawing that was stopped has not cleared this flag.
      if (!paints && gd._fullLayout) gd._fullLayout._replotting = false;
    });

  for (const [at, step] of [undefined, ...steps].entries()) {
    // Only a named fault leaves the legends unlike, and the click would then hit different entries.
    if (clicksLegend(step) && entriesOf(was) !== entriesOf(is)) continue;
    const isIgnored = ignoresLegend(was, step);
    const [oldError, error] = [await take(old, was, step), await take(wrapped, is, step)];
    if (oldError !== undefined && isSameError(oldError, error ?? oldError)) {
      verdict.faults.push(
        `plotly.js 2.35.3 threw${error ? ', and so does this release' : ''}: ${oldError}`,
      );
      break;
    }
    const report = (problem: string) => verdict.unexplained.push(`step ${at}: ${problem}`);
    if (error !== undefined) report(error);
    else if (positionsOf(was) !== positionsOf(is))
      report(`the controls are at ${positionsOf(is)}, not ${positionsOf(was)}`);
    const differences = error
      ? []
      : compareDrawings(old.drawing(was, paints), wrapped.drawing(is, paints));
    if (isIgnored && differences.length > 0) {
      verdict.faults.push(
        'plotly.js 2.35.3 could not hide the group null, or a trace whose groupby is idle',
      );
      break;
    }
    const faults = differences.length > 0 ? faultsOf(is) : [];
    for (const difference of differences) {
      const fault = faults.find(({ scope }) =>
        accountsFor(scope, difference, flatOf(is).figure.data),
      );
      if (fault) verdict.faults.push(fault.message);
      else report(describeDifference(difference));
    }
    if (verdict.unexplained.length > 0) break;
    verdict.states++;
  }
  // A plot that threw half-way may throw again while it is taken down.
  await Promise.allSettled([old.remove(was), wrapped.remove(is)]);
  return verdict;
}
