import { statSync } from 'node:fs';
import { dirname, isAbsolute, relative, sep } from 'node:path';
import { STDIN } from '../io/inputs.js';
import type { WholePage } from '../pages/page.js';
import { PageChecker, type PageToCheck, type PageVerdict } from '../verify/pages/checker.js';
import type { FigureReport } from './outcome.js';
import type { MigratedText, UnitFile } from './texts.js';

type Results = Map<UnitFile, MigratedText>;

/** Opens the edited pages of a unit in Chromium, before and after. */
export class PageVerifier {
  readonly #checker = new PageChecker();

  /** `named` are the files, folders and globs that the user gave. */
  constructor(private readonly named: readonly string[]) {}

  /** Records each page's verdict, and returns what the first page that differs loses. */
  async verify(pages: WholePage<UnitFile>[], results: Results): Promise<string | undefined> {
    const edited = new Map(
      [...results].flatMap(([{ file, text: before, encode }, { text }]) =>
        encode && text !== before ? [[file, encode(text)] as const] : [],
      ),
    );
    for (const { own, files, isNotebook } of pages) {
      const result = results.get(own)!;
      if (!result.page || !files.some(({ file }) => edited.has(file))) continue;
      const reports = files.flatMap((file) => results.get(file)!.figures);
      const { from, to } = reports.find((report) => report.from) ?? {};
      const declared = reports.some(({ status }) => status === 'changed');
      const isPage = own.file !== STDIN && (isNotebook || /\.x?html?$/i.test(own.file));
      const verdict = await this.#check({ path: own.file, edited, from, to, declared }, isPage);
      result.page.verification = verdict;
      if (verdict.outcome === 'differs')
        return `in Chromium, ${own.file} is not the same after the edit: ${verdict.lost.join('; ')}`;
      if (verdict.outcome === 'verified' && verdict.missing.length > 0) {
        const message = `was opened without ${verdict.missing.join(', ')}, so what needs that was not checked`;
        result.notices.push({ file: own.file, place: '', message });
      }
      if (verdict.outcome === 'not-verified' && isPage) withdrawVerdicts(reports, verdict.reason);
    }
    return undefined;
  }

  close(): Promise<void> {
    return this.#checker.close();
  }

  async #check(page: Omit<PageToCheck, 'root'>, isPage: boolean): Promise<PageVerdict> {
    if (isPage) return this.#checker.check({ ...page, root: this.#rootOf(page.path) });
    return { outcome: 'not-verified', reason: 'only HTML files and notebooks can be opened' };
  }

  /** The widest folder that was given and holds the page, or else the page's own. */
  #rootOf(page: string): string {
    const folders = this.named
      .map((name) => (/[*?[{]/.test(name) ? /^(?:[^*?[{]*\/)?/.exec(name)![0] || '.' : name))
      .filter((name) => statSync(name, { throwIfNoEntry: false })?.isDirectory())
      .map((folder) => ({ folder, path: relative(folder, page) }))
      .filter(({ path }) => !isAbsolute(path) && !path.startsWith(`..${sep}`));
    return folders.sort((a, b) => b.path.length - a.path.length)[0]?.folder ?? dirname(page);
  }
}

/** Figures are not called verified on a page that was opened and could not be. */
function withdrawVerdicts(reports: FigureReport[], cause: string): void {
  const reason = `the figure draws the same, but its page was not verified: ${cause}`;
  for (const report of reports) {
    if (report.verification?.outcome === 'verified')
      report.verification = { outcome: 'not-verified', reason };
  }
}
