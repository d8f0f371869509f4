import { counted, printable } from '../../src/report/text.js';
import type { GateResult, InvariantResult } from '../gate/result.js';
import { describeStale, describeViolation, titleOf, type Replayer } from './describe.js';

const LABELS = { holds: 'ok', known: 'known', fails: 'FAIL', skipped: 'skip' };

export function formatText(result: GateResult, replay: Replayer): string {
  const { plotly, seed, violations, deviations, notes, errors } = result;
  const name = [plotly.version, 'reference', 'legacy'].includes(plotly.name)
    ? plotly.name
    : `${plotly.name} (plotly.js ${plotly.version})`;
  const paragraphs = [
    printable(`figshift gate on ${name}, seed ${seed}`),
    tableOf(result),
    ...violations.map((violation) => {
      const body = describeViolation(violation, replay(violation)).replace(/^(?=.)/gm, '  ');
      return `FAIL ${titleOf(violation)}\n${body}`;
    }),
    [
      ...deviations.filter(({ reproduces }) => !reproduces).map(describeStale),
      ...notes.map((note) => printable(note)),
      ...errors.map((error) => `Error: ${printable(error)}`),
    ].join('\n'),
    summaryOf(result),
  ];
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}

export function tableOf({ invariants }: GateResult): string {
  const width = Math.max(0, ...invariants.map(({ name }) => name.length));
  return invariants.map((invariant) => lineOf(invariant, width)).join('\n');
}

function lineOf({ name, outcome, cases, known }: InvariantResult, width: number): string {
  const deviations = Object.keys(known).length;
  const detail = [
    outcome === 'skipped' ? 'no case applies to this build' : counted(cases, 'case'),
    ...(deviations > 0 ? [counted(deviations, 'known deviation')] : []),
  ];
  return `${LABELS[outcome].padEnd(6)}${name.padEnd(width)}  ${detail.join(', ')}`;
}

export function summaryOf({ invariants, violations, errors }: GateResult): string {
  const count = (outcome: string): number =>
    invariants.filter((one) => one.outcome === outcome).length;
  const verdict = violations.length > 0 ? 'Failed' : errors.length > 0 ? 'Incomplete' : 'Passed';
  return (
    `${verdict}: ${counted(violations.length, 'violation')}. Of ${counted(invariants.length, 'invariant')}, ` +
    `${count('holds')} held, ${count('known')} held but for known deviations, ` +
    `${count('fails')} failed and ${count('skipped')} did not apply.`
  );
}
