import type { Edit } from '../formats/edits.js';
import type { PageText, Position, StoredFigure } from '../formats/types.js';
import { replaceCopy } from './local-copy.js';
import { Folder } from './local-files.js';
import { mathJaxTies } from './mathjax.js';
import { needsOf } from './needs.js';
import type { WholePage, SearchedFile } from './page.js';
import { policyTies } from './policy.js';
import { addRuntime } from './runtime.js';
import { attributeText, preloadsOf, runsOnLoad } from './tag-loaders.js';
import type { Target } from './target.js';
import type { Adaptation, Loader, Tie } from './tie.js';

/** Why a page has to keep its plotly.js. */
export interface Obstacle extends Position {
  file: string;
  /** The cause, and the step to take by hand. */
  message: string;
}

const MOST_MISSING_NAMED = 3;

/** The edits around a page's figures that take it to the target, or what stands in their way. */
export class PageMove<File extends SearchedFile> {
  readonly obstacles: Obstacle[] = [];
  readonly messages = new Set<string>();
  /** The page loads the target already, or a later release. */
  readonly hasArrived: boolean;
  readonly #edits = new Map<File, Edit[]>();
  readonly #renamed: NonNullable<Adaptation['renamed']> = [];

  constructor(
    readonly page: WholePage<File>,
    private readonly target: Target,
  ) {
    const { loaders, texts, isNotebook } = page;
    this.#undo(loaders.map((loader) => this.#withItsCopy(loader)));
    this.hasArrived = this.#edits.size === 0 && this.obstacles.length === 0;
    if (this.hasArrived) return;
    this.#undo([
      ...texts.flatMap(preloadsOf),
      ...texts.flatMap(needsOf),
      ...mathJaxTies(texts, isNotebook),
    ]);
    this.#undo(texts.flatMap((text) => policyTies(text, this.#renamed)));
    this.#mentionMissingScripts();
  }

  editsOf(file: File): Edit[] {
    return this.#edits.get(file) ?? [];
  }

  /** Wires the runtime in wherever plotly.js is loaded for one of these figures. */
  addRuntimeFor(figures: StoredFigure[], calendars: boolean): void {
    const { own, loaders } = this.page;
    const needed = new Set(figures.flatMap((stored) => this.page.loaderOf(stored)?.page ?? []));
    const hosts = [...needed].map((text) =>
      this.page.fileOf(text) === own ? text : own.found.pageTexts[0]!,
    );
    for (const host of new Set(hosts)) {
      const tag =
        loaders.find(({ page }) => page === host)?.tag ??
        host.tags.find((tag) => tag.name === 'script' && runsOnLoad(host, tag));
      this.#add(host, addRuntime(host, tag, calendars));
    }
  }

  /** A loader keeps its URL if the file there can be replaced. */
  #withItsCopy(loader: Loader): Tie {
    const copy = this.page.copyLoadedBy(loader);
    if (!copy) return loader;
    const move = (target: Target): Adaptation => {
      if (Number(loader.loads.version?.[0]) >= target.major) return { edits: [] };
      const around = loader.copy!.move(target);
      const { edit, message } = replaceCopy(loader, copy, this.page.files, target);
      this.#edits.set(copy, [...this.editsOf(copy), edit]);
      return { ...around, message };
    };
    return { ...loader, move };
  }

  #undo(ties: Tie[]): void {
    for (const { page, offset, move } of ties) {
      try {
        this.#add(page, move(this.target));
      } catch (error) {
        const { message } = error as Error;
        this.obstacles.push({
          file: this.page.fileOf(page).file,
          ...page.positionOf(offset),
          message,
        });
      }
    }
  }

  #add(text: PageText, { edits, message, renamed = [] }: Adaptation): void {
    const file = this.page.fileOf(text);
    if (edits.length > 0) this.#edits.set(file, [...this.editsOf(file), ...text.lift(edits)]);
    if (message) this.messages.add(message);
    this.#renamed.push(...renamed);
  }

  #mentionMissingScripts(): void {
    const { file, found } = this.page.own;
    const folder = new Folder(file);
    const missing = found.pageTexts
      .flatMap((text) =>
        text.tags.flatMap(
          (tag) => (tag.name === 'script' && attributeText(text, tag, 'src')) || [],
        ),
      )
      .filter((url) => !/^(?:\w+:|\/\/)|[{<]/.test(url) && !folder.fileAt(url));
    if (missing.length === 0) return;
    const more = missing.length > MOST_MISSING_NAMED ? ' and more' : '';
    const names = missing.slice(0, MOST_MISSING_NAMED).join(', ') + more;
    this.messages.add(
      `did not find ${names}, so what that code does with plotly.js was not checked`,
    );
  }
}
