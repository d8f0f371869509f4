import { printable } from '../../src/report/text.js';
import type { GateResult, InvariantResult } from '../gate/result.js';
import { describeStale, describeViolation, titleOf, type Replayer } from './describe.js';

/** One test case for each invariant, and one for each thing that could not be checked. */
export function formatJunit(result: GateResult, replay: Replayer): string {
  const { plotly, seed, invariants, deviations, notes, errors } = result;
  const count = (outcome: string): number =>
    invariants.filter((one) => one.outcome === outcome).length;
  const totals = `tests="${invariants.length + errors.length}" failures="${count('fails')}" errors="${errors.length}"`;
  const said = [...deviations.filter(({ reproduces }) => !reproduces).map(describeStale), ...notes];
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="figshift gate" ${totals}>`,
    `  <testsuite name="${escaped(plotly.name)}" ${totals} skipped="${count('skipped')}">`,
    '    <properties>',
    `      <property name="plotly.js" value="${escaped(plotly.version)}"/>`,
    `      <property name="seed" value="${seed}"/>`,
    '    </properties>',
    ...invariants.map((invariant) => testCase(invariant.name, bodyOf(invariant, result, replay))),
    ...errors.map((error) => testCase(error, `<error message="${escaped(error)}"/>`)),
    ...(said.length > 0 ? [`    <system-out>${said.map(escaped).join('\n')}</system-out>`] : []),
    '  </testsuite>',
    '</testsuites>\n',
  ].join('\n');
}

function testCase(name: string, body: string): string {
  return `    <testcase classname="figshift.gate" name="${escaped(name)}">${body}</testcase>`;
}

function bodyOf(invariant: InvariantResult, { violations }: GateResult, replay: Replayer): string {
  if (invariant.outcome === 'skipped') return '<skipped message="no case applies to this build"/>';
  if (invariant.outcome !== 'fails') return '';
  const lines = violations
    .filter((violation) => violation.invariant === invariant.name)
    .map((violation) => `${titleOf(violation)}\n${describeViolation(violation, replay(violation))}`)
    .join('\n\n')
    .split('\n');
  return `<failure message="${escaped(invariant.statement)}">${lines.map(escaped).join('\n')}</failure>`;
}

/** XML has no way to write control characters, lone surrogates or U+FFFE and U+FFFF. */
function escaped(text: string): string {
  return printable(text)
    .replace(/[\p{Surrogate}\uFFFE\uFFFF]/gu, '\uFFFD')
    .replace(/[&<>"]/g, (found) => `&#${found.charCodeAt(0)};`);
}
