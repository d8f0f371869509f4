import { Releases } from '../../engine/releases.js';
import { causeOf } from '../../io/errors.js';
import type { Input } from '../../io/inputs.js';
import type { FigureReport } from '../../batch/outcome.js';
import type { Reporter } from '../../batch/delivery.js';
import type { MigrateOptions } from '../../migrate/types.js';
import type { Summary } from '../summary.js';
import { remarkOnLooks, remarksOnPages, verdictsOf } from '../closing.js';
import type { Invocation, RunAction } from '../invocation.js';
import { counted, printable } from '../text.js';
import { noticeHtml, panelsHtml, type Card } from './card.js';
import { Collection } from './collection.js';
import { PageFile } from './page-file.js';
import { pageHtml } from './page.js';
import { panelsOf, screenshotPanels } from './panels.js';

interface Wanted {
  path: string;
  pictures: number;
  /** The folder that `--out` writes to. */
  out?: string;
}

const ROOM_FOR_PICTURES = 32 * 2 ** 20;
/** Many figures that each take as long as the engine allows must not hold up the page for hours. */
const [LEAST_SECONDS, SECONDS_PER_FIGURE] = [600, 10];

/** Starts the page of `migrate --report`. Throws for a wrong call. */
export function openReviewPage(
  { path, pictures, out }: Wanted,
  inputs: readonly Input[],
  options: MigrateOptions,
): Page {
  const file = new PageFile(path);
  return new Page(file, file.spare(inputs, out), new Collection(pictures), options);
}

class Page {
  constructor(
    private readonly file: PageFile,
    readonly inputs: Input[],
    private readonly collection: Collection,
    private readonly options: MigrateOptions,
  ) {}

  /** A reporter that collects for the page, and passes everything on. */
  before(next: Reporter): Reporter {
    return {
      add: (file, outcome) => {
        for (const report of outcome.figures) this.collection.addFigure(report);
        for (const notice of outcome.notices) this.collection.addNotice(notice);
        // The page holds on to the reports that it will picture, and the next reporter edits its own.
        return next.add(file, { ...outcome, figures: outcome.figures.map((one) => ({ ...one })) });
      },
      endFile: (edited) => next.endFile(edited),
    };
  }

  async finish(summary: Summary, invocation: Invocation): Promise<void> {
    await this.#drawPictures();
    const { notices } = this.collection;
    const cards = this.collection.cards();
    const remarks = [
      whatWasWritten(summary, invocation.action),
      whatWasVerified(summary),
      ...(summary.looks > 0 ? [remarkOnLooks(summary)] : []),
      ...remarksOnPages(summary, invocation),
      ...this.#whatIsLeftOut(summary, cards),
    ];
    this.file.write(pageHtml({ summary, cards, remarks, notices: [...notices] }));
    console.error(`The report is in ${printable(this.file.path)}.`);
  }

  async #drawPictures(): Promise<void> {
    const { candidates } = this.collection;
    const releases = new Releases();
    const end =
      performance.now() + 1000 * Math.max(LEAST_SECONDS, SECONDS_PER_FIGURE * candidates.length);
    const progress = (text: string): unknown =>
      process.stderr.isTTY && process.stderr.write(`\r\x1b[K${text}`);
    let room = ROOM_FOR_PICTURES;
    try {
      for (const [at, { card, report }] of candidates.entries()) {
        progress(`Picturing figure ${at + 1} of ${candidates.length}`);
        card.pictures =
          room > 0 && performance.now() < end
            ? await this.#picturesOf(report, releases)
            : noticeHtml(
                `Not pictured: earlier pictures took all the ${room > 0 ? 'time' : 'room'}.`,
              );
        room -= card.pictures.length;
      }
    } finally {
      progress('');
      releases.close();
    }
  }

  async #picturesOf(report: FigureReport, releases: Releases): Promise<string> {
    const drawn = await panelsOf(report, report.figures!, this.options, releases).then(
      panelsHtml,
      excuse,
    );
    return drawn + (report.screenshots ? panelsHtml(screenshotPanels(report)) : '');
  }

  #whatIsLeftOut({ figures }: Summary, cards: Card[]): string[] {
    const pictured = this.collection.candidates.length;
    const bare = cards.filter(({ details }) => details === '').length;
    return [
      pictured < figures &&
        `Pictures are drawn for ${pictured} of the figures with findings, most urgent first; --pictures sets how many.`,
      cards.length < figures &&
        `Only the ${cards.length} most urgent figures are listed; --format json lists all.`,
      bare > 0 && `The last ${bare} are listed without details; --format json has them.`,
    ].filter((remark) => remark !== false);
  }
}

/** One odd figure must not cost the whole page. */
function excuse(error: unknown): string {
  return noticeHtml(`Cannot be pictured: ${causeOf(error)}.`);
}

function whatWasWritten({ editedFiles }: Summary, action: RunAction): string {
  const files = counted(editedFiles, 'file');
  if (action === 'write') return `Edited ${files}.`;
  if (action === 'stream') return 'The results went to standard output.';
  if (typeof action === 'object') return `The results are in ${action.folder}.`;
  return `Nothing was written; --write would edit ${files}.`;
}

function whatWasVerified(summary: Summary): string {
  if (summary.verified + summary.notVerified > 0) return verdictsOf(summary);
  return 'No figure was verified; --verify checks each on real plotly.js.';
}
