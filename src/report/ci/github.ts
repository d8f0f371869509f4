import { closingOf } from '../closing.js';
import type { Invocation } from '../invocation.js';
import type { ReportFormat } from '../reporter.js';
import { Annotator, type Annotation } from './annotations.js';
import { workflowCommand } from './escapes.js';

/** An annotation of GitHub Actions for each finding, and then the totals. */
export function githubFormat(invocation: Invocation): ReportFormat {
  const annotator = new Annotator(invocation);
  return {
    start: '',
    figure: (report) => annotator.ofFigure(report).map(commandOf).join(''),
    notice: (notice) => (notice.notAnalysed ? '' : commandOf(annotator.ofNotice(notice))),
    end: (summary) => closingOf(summary, invocation),
  };
}

function commandOf({ level, label, rule, message, file, line, column }: Annotation): string {
  const title = `figshift: ${label}${rule === label ? '' : ` [${rule}]`}`;
  return `${workflowCommand(level, message, { file, line, col: column, title })}\n`;
}
