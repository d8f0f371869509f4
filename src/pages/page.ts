import type { JsonFindings } from '../formats/json.js';
import { isNotebook } from '../formats/notebook.js';
import type { Format, LoadedRelease, PageText, StoredFigure } from '../formats/types.js';
import { identityOf } from '../io/inputs.js';
import { loadersOf, withoutDoubtful } from './loaders.js';
import { Folder, isCopyOfPlotly } from './local-files.js';
import { hasRuntime } from './runtime.js';
import type { Loader } from './tie.js';

/** A file, with what was found in it. */
export interface SearchedFile {
  file: string;
  format: Format;
  /** Needed only of a file that a page loads. */
  text?: string;
  found: JsonFindings;
}

/** A file that a reader opens, such as a page or a notebook, with the local files that it loads. */
export class WholePage<File extends SearchedFile = SearchedFile> {
  readonly files: File[];
  readonly texts: PageText[];
  readonly loaders: Loader[];
  readonly isNotebook: boolean;
  readonly hasRuntime: boolean;
  /** The loader of each figure that has one. */
  readonly #drawnWith = new Map<StoredFigure, Loader>();

  constructor(
    readonly own: File,
    loaded: File[] = [],
  ) {
    this.files = [own, ...loaded];
    this.texts = this.files.flatMap(({ found }) => found.pageTexts);
    this.isNotebook = isNotebook(own.found.root);
    this.hasRuntime = this.texts.some(hasRuntime);
    this.loaders = withoutDoubtful(
      this.files.flatMap(({ file, found }) =>
        found.pageTexts.flatMap((text) => loadersOf(text, new Folder(file, own.file))),
      ),
    );
    if (this.loaders.length > 0) this.#matchFigures();
  }

  loaderOf(stored: StoredFigure): Loader | undefined {
    return this.#drawnWith.get(stored);
  }

  releaseOf(stored: StoredFigure): LoadedRelease | undefined {
    return this.loaderOf(stored)?.loads;
  }

  /** The local copy of plotly.js that a loader loads, if that file moves with the page. */
  copyLoadedBy({ copy }: Loader): File | undefined {
    if (!copy) return undefined;
    const identity = identityOf(copy.file);
    return this.files.find(
      ({ file, text = '' }) => isCopyOfPlotly(text) && identityOf(file) === identity,
    );
  }

  fileOf(text: PageText): File {
    return this.files.find(({ found }) => found.pageTexts.includes(text))!;
  }

  /** A figure is drawn by the loader above it in its own text, or else by one that it shares. */
  #matchFigures(): void {
    for (const text of this.texts) {
      const own = this.loaders.filter(({ page }) => page === text);
      for (const { stored, line, column } of own.length > 0 ? text.figures : []) {
        const above = own.findLast(({ offset }) => {
          const at = text.locate(offset);
          return (at.line - line || at.column - column) < 0;
        });
        this.#drawnWith.set(stored, above ?? own[0]!);
      }
    }
    for (const { found } of this.files) {
      for (const [index, stored] of found.figures.entries()) {
        const loader = this.loaderOf(stored) ?? this.#sharedLoader(index);
        if (loader) this.#drawnWith.set(stored, loader);
      }
    }
  }

  /** One cell loads plotly.js for those below it. Pages stored in other JSON share nothing. */
  #sharedLoader(figureIndex: number): Loader | undefined {
    const { loaders, own } = this;
    if (this.isNotebook)
      return loaders.findLast(({ page }) => page.figuresBefore <= figureIndex) ?? loaders[0];
    if (own.format === 'json') return undefined;
    const [outermost, ...frames] = own.found.pageTexts;
    return (
      loaders.findLast(({ page }) => page === outermost) ??
      loaders.findLast(({ page }) => !frames.includes(page))
    );
  }
}
