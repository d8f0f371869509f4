import type { Notice, PageReport } from '../batch/outcome.js';
import type { ReportFormat } from './reporter.js';
import { printable } from './text.js';

/** Notices come after the figures, so they wait in memory, and a long run must not fill it. */
const MOST_NOTICES = 10_000;

/** JSON that is also safe to show: what `JSON.stringify` leaves raw is escaped too. */
export function safeJson(value: unknown): string {
  return printable(JSON.stringify(value));
}

/** The report for programs: one JSON document, with a figure on each line. */
export function jsonFormat(): ReportFormat {
  const notices: Notice[] = [];
  const pages: PageReport[] = [];
  let [separator, noticeCount] = ['\n', 0];
  return {
    start: '{"version":1,"figures":[',
    figure(report) {
      const text = separator + safeJson(report);
      separator = ',\n';
      return text;
    },
    page(page) {
      pages.push(page);
      return '';
    },
    notice(notice) {
      if (++noticeCount <= MOST_NOTICES) notices.push(notice);
      return '';
    },
    end: (summary) =>
      `\n],"pages":${safeJson(pages)},"notices":${safeJson(notices)},"summary":${safeJson({ ...summary, notices: noticeCount })}}\n`,
  };
}
