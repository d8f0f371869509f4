import { holdTransforms, laterCallOn } from '../pages/later-calls.js';
import { PageMove, type Obstacle } from '../pages/move.js';
import { WholePage } from '../pages/page.js';
import { assignReleases } from '../pages/releases.js';
import { Draft } from './draft.js';
import type { MigratedText, UnitFile } from './texts.js';
import { failuresOf, obstaclesIn } from './obstacles.js';
import type { PageReport } from './outcome.js';
import type { Tools } from './tools.js';

type Move = PageMove<UnitFile>;

/** One try at migrating a unit, in which every page moves that is not yet known to be `kept`. */
export class Attempt {
  readonly pages: WholePage<UnitFile>[];
  readonly #moves = new Map<WholePage, Move>();
  readonly #pagesOf = new Map<UnitFile, WholePage<UnitFile>[]>();

  constructor(
    private readonly files: UnitFile[],
    private readonly tools: Tools,
    private readonly kept: Map<string, Obstacle[]>,
  ) {
    this.pages = files.flatMap((file) =>
      file.loads
        ? new WholePage(
            file,
            file.loads.map((at) => files[at]!),
          )
        : [],
    );
    for (const file of files) {
      const pages = this.pages.filter((page) => page.files.includes(file));
      this.#pagesOf.set(file, pages);
      assignReleases(file, pages);
    }
    const { target } = tools;
    for (const page of this.pages) {
      if (!target || page.loaders.length === 0 || kept.has(page.own.file)) continue;
      // A copy of plotly.js is no page that could move.
      if (page.own.format === 'script' && page.own.found.figures.length === 0) continue;
      const move = new PageMove(page, target);
      if (move.obstacles.length > 0) kept.set(page.own.file, move.obstacles);
      else if (page.own.isNamed || move.hasArrived) this.#moves.set(page, move);
    }
  }

  /** The result for each file. Undefined if more pages turned out to be kept. */
  async run(): Promise<Map<UnitFile, MigratedText> | undefined> {
    const drafts = new Map(this.files.map((file) => [file, this.#draft(file)]));
    const inDrafts = (move: Move): Obstacle[] =>
      obstaclesIn(move, drafts, (file) => this.#stayerOf(file)?.own.file);
    if (this.#keepPages(inDrafts)) return undefined;
    for (const move of this.#moves.values()) this.#addRuntime(move, drafts);
    const results = new Map<UnitFile, MigratedText>();
    for (const [file, draft] of drafts) {
      if (this.tools.verify && file.isNamed) await draft.verify(this.tools.verify);
      results.set(file, draft.finish(this.#movesOf(file).flatMap((move) => move.editsOf(file))));
    }
    if (this.#keepPages((move) => failuresOf(move, results))) return undefined;
    for (const page of this.pages) this.#report(page, results.get(page.own)!);
    for (const [{ isNamed, text }, result] of results) if (!isNamed) result.text = text;
    return results;
  }

  #draft(file: UnitFile): Draft {
    const pages = this.#pagesOf.get(file)!;
    const call = file.found.figures.length > 0 ? laterCallOn(file, pages) : undefined;
    if (call) holdTransforms(file, call);
    const keepsTransforms =
      pages.every(({ hasRuntime }) => hasRuntime) ||
      (!!call && !!this.tools.optionsFor(file.file).runtime);
    // Where nothing loads plotly.js, the user raises it by other means.
    const isFree = pages.every(({ loaders }) => loaders.length === 0);
    const moves = isFree ? !!this.tools.target : !this.#stayerOf(file);
    return new Draft(file, file.found, this.tools, { moves, keepsTransforms });
  }

  /** A page that loads the file and stays on its plotly.js. */
  #stayerOf(file: UnitFile): WholePage | undefined {
    return this.#pagesOf.get(file)!.find((page) => !this.#moves.has(page));
  }

  #movesOf(file: UnitFile): Move[] {
    return this.#pagesOf.get(file)!.flatMap((page) => this.#moves.get(page) ?? []);
  }

  /** Whether any page that was to move has obstacles. */
  #keepPages(obstaclesOf: (move: Move) => Obstacle[]): boolean {
    const known = this.kept.size;
    for (const move of this.#moves.values()) {
      const obstacles = move.hasArrived ? [] : obstaclesOf(move);
      if (obstacles.length > 0) this.kept.set(move.page.own.file, obstacles);
    }
    return this.kept.size > known;
  }

  #addRuntime(move: Move, drafts: Map<UnitFile, Draft>): void {
    const { own, files, hasRuntime } = move.page;
    const needy = files
      .flatMap((file) => drafts.get(file)!.migrations)
      .filter(({ stored, result }) => stored.inPage && result?.needsRuntime);
    if (needy.length === 0 || hasRuntime || !own.isNamed) return;
    const calendars = needy.some(({ result }) => result!.needsRuntime!.calendars);
    move.addRuntimeFor(
      needy.map(({ stored }) => stored),
      calendars,
    );
  }

  #report(page: WholePage<UnitFile>, result: MigratedText): void {
    const { file, format, encode } = page.own;
    const move = this.#moves.get(page);
    for (const message of move?.messages ?? []) result.notices.push({ file, place: '', message });
    const draws =
      page.loaders.length > 0 || page.files.some(({ found }) => found.figures.length > 0);
    const isOpened = encode && (page.isNotebook || !['json', 'script'].includes(format));
    if (draws && isOpened) result.page = { file, edited: false, script: this.#fateOf(page) };
  }

  #fateOf(page: WholePage): PageReport['script'] {
    const move = this.#moves.get(page);
    if (move) return move.hasArrived ? 'current' : 'moved';
    return this.kept.has(page.own.file) ? 'kept' : undefined;
  }
}
