import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import type { FigureReport, Notice, PageReport, PieceOutcome } from '../batch/outcome.js';
import type { Reporter } from '../batch/delivery.js';
import type { Progress } from './progress.js';
import type { Summary } from './summary.js';
import { printable } from './text.js';

/** The text of a report, part by part, so that it can be streamed. */
export interface ReportFormat {
  start: string;
  /** `page` is the page that holds it, if any does. */
  figure(report: FigureReport, page?: PageReport): string;
  page?(page: PageReport): string;
  notice(notice: Notice): string;
  end(summary: Summary): string;
}

/** Waits for a slow reader, so that output does not pile up in memory. */
export async function write(
  stream: NodeJS.WritableStream,
  data: string | Uint8Array,
): Promise<void> {
  if (data.length > 0 && !stream.write(data)) await once(stream, 'drain');
}

/** Prints the report as a run goes, and any diffs to standard output. */
export class StreamReporter implements Reporter {
  #pending: string;
  #hasDiffHeader = false;
  readonly #toldOfFile = new Set<string>();

  constructor(
    private readonly summary: Summary,
    private readonly format: ReportFormat,
    private readonly stream: NodeJS.WriteStream,
    private readonly progress: Progress,
  ) {
    this.#pending = format.start;
  }

  async add(file: string, { figures, notices, page, diff }: PieceOutcome): Promise<void> {
    for (const report of figures) {
      report.figures &&= undefined;
      report.screenshots &&= undefined;
      this.summary.count(report);
      this.#pending += this.format.figure(report, page);
    }
    if (page) {
      this.summary.countPage(page);
      this.#pending += this.format.page?.(page) ?? '';
    }
    for (const notice of notices.filter((notice) => this.#isNews(notice))) {
      if (notice.notAnalysed) this.summary.notAnalysed++;
      this.#pending += this.format.notice(notice);
    }
    await this.#flush();
    if (diff?.length) await this.#printDiff(file, Buffer.from(diff));
    this.progress.show(this.summary);
  }

  endFile(edited: boolean): void {
    this.summary.files++;
    if (edited) this.summary.editedFiles++;
    this.#hasDiffHeader = false;
    this.#toldOfFile.clear();
  }

  /** `stale` tells of the baseline's entries that were not needed. */
  async finish(stale: Notice[] = []): Promise<void> {
    this.summary.stale = stale.length;
    for (const notice of stale) this.#pending += this.format.notice(notice);
    this.#pending += this.format.end(this.summary);
    await this.#flush();
  }

  /** What holds for a whole file is said once, however many pieces it has. */
  #isNews({ line, place, message }: Notice): boolean {
    const told = this.#toldOfFile;
    return line !== undefined || place !== '' || told.size < told.add(message).size;
  }

  async #flush(): Promise<void> {
    const text = this.#pending;
    this.#pending = '';
    if (text !== '') this.progress.clear();
    await write(this.stream, text);
  }

  async #printDiff(file: string, bytes: Buffer): Promise<void> {
    const hunks = bytes.toString();
    const name = /^[^\s"\\]*$/.test(file) ? printable(file) : printable(JSON.stringify(file));
    // The runner of GitHub Actions is told to take no commands. `patch` skips such lines between files.
    const pause = process.env.GITHUB_ACTIONS && /::|##\[/.test(hunks) ? randomUUID() : undefined;
    const header = this.#hasDiffHeader && !pause ? '' : `--- ${name}\n+++ ${name}\n`;
    this.#hasDiffHeader = !pause;
    this.progress.clear();
    // In a pipe or a file the diff has to be exact, for `patch`.
    const shown = process.stdout.isTTY ? printable(hunks.replaceAll('\r\n', '\n'), '\n\t') : bytes;
    await write(process.stdout, `${pause ? `::stop-commands::${pause}\n` : ''}${header}`);
    await write(process.stdout, shown);
    if (pause) await write(process.stdout, `::${pause}::\n`);
  }
}
