import { xmlText } from '../../src/report/ci/escapes.js';

export interface JunitCase {
  name: string;
  /** Absent for a case that passed. */
  verdict?: { kind: 'failure' | 'error' | 'skipped'; message: string; text?: string };
}

interface JunitSuite {
  /** The figshift command that ran. */
  command: string;
  name: string;
  properties: Record<string, string | number>;
  cases: JunitCase[];
  notes: string[];
}

export function junitDocument({ command, name, properties, cases, notes }: JunitSuite): string {
  const count = (kind: string): number =>
    cases.filter(({ verdict }) => verdict?.kind === kind).length;
  const totals = `tests="${cases.length}" failures="${count('failure')}" errors="${count('error')}"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="figshift ${command}" ${totals}>`,
    `  <testsuite name="${xmlText(name)}" ${totals} skipped="${count('skipped')}">`,
    '    <properties>',
    ...Object.entries(properties).map(
      ([key, value]) => `      <property name="${key}" value="${xmlText(`${value}`)}"/>`,
    ),
    '    </properties>',
    ...cases.map(
      (one) =>
        `    <testcase classname="figshift.${command}" name="${xmlText(one.name)}">${bodyOf(one)}</testcase>`,
    ),
    ...(notes.length > 0
      ? [`    <system-out>${xmlText(notes.join('\n'), '\n')}</system-out>`]
      : []),
    '  </testsuite>',
    '</testsuites>\n',
  ].join('\n');
}

function bodyOf({ verdict }: JunitCase): string {
  if (!verdict) return '';
  const start = `<${verdict.kind} message="${xmlText(verdict.message)}"`;
  return verdict.text === undefined
    ? `${start}/>`
    : `${start}>${xmlText(verdict.text, '\n')}</${verdict.kind}>`;
}

/** A case for something that could not be checked. */
export function erringCase(message: string): JunitCase {
  return { name: message, verdict: { kind: 'error', message } };
}
