import type { FigureReport } from '../../batch/outcome.js';
import type { Invocation } from '../invocation.js';
import type { ReportFormat } from '../reporter.js';
import { describeLocation } from '../text.js';
import { Annotator, type Annotation } from './annotations.js';
import { xmlText } from './escapes.js';

/** A test case for each figure. The totals open the document, so it is printed at the end. */
export function junitFormat(invocation: Invocation): ReportFormat {
  const annotator = new Annotator(invocation);
  const [cases, notices]: [string[], Annotation[]] = [[], []];
  const counts = { failure: 0, error: 0 };
  return {
    start: '',
    figure(report) {
      const annotations = annotator.ofFigure(report);
      const verdict = verdictOf(report, annotations);
      if (verdict) counts[verdict]++;
      cases.push(testCaseOf(report, annotations, verdict));
      return '';
    },
    notice(notice) {
      notices.push(annotator.ofNotice(notice));
      return '';
    },
    end() {
      const totals = `tests="${cases.length}" failures="${counts.failure}" errors="${counts.error}"`;
      return [
        '<?xml version="1.0" encoding="UTF-8"?>',
        `<testsuites name="figshift migrate" ${totals}>`,
        `  <testsuite name="figshift migrate" ${totals} skipped="0">`,
        ...cases,
        ...(notices.length > 0 ? [`    <system-out>${textOf(notices)}</system-out>`] : []),
        '  </testsuite>',
        '</testsuites>\n',
      ].join('\n');
    },
  };
}

type Verdict = 'failure' | 'error' | undefined;

function verdictOf({ status }: FigureReport, annotations: Annotation[]): Verdict {
  if (!annotations.some(({ level }) => level === 'error')) return undefined;
  return status === 'failed' ? 'error' : 'failure';
}

function testCaseOf(report: FigureReport, annotations: Annotation[], verdict: Verdict): string {
  const first = annotations.find(({ level }) => level === 'error') ?? annotations[0];
  const { file, line = 1 } = first ?? report;
  const attributes = `classname="figshift.migrate" name="${xmlText(describeLocation(report))}" file="${xmlText(file)}" line="${line}"`;
  if (!first) return `    <testcase ${attributes}/>`;
  const body = verdict
    ? `<${verdict} type="${first.rule}" message="${xmlText(first.message.replaceAll('\n', ' '))}">${textOf(annotations)}</${verdict}>`
    : `<system-out>${textOf(annotations)}</system-out>`;
  return `    <testcase ${attributes}>${body}</testcase>`;
}

function textOf(annotations: Annotation[]): string {
  const lines = annotations.map(
    ({ file, line, label, message, rule }) => `${file}:${line}: ${label}: ${message} [${rule}]`,
  );
  return xmlText(lines.join('\n'), '\n');
}
