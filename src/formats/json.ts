import { isAttributes, type Attributes, type Figure } from '../figure/types.js';
import { checkRowKeys, hasRowKeys } from './beside/crosstalk.js';
import { htmlwidgetIn } from './beside/htmlwidget.js';
import { jupyterWidgetIn } from './beside/jupyter-widget.js';
import type { Widget } from './beside/widget.js';
import { locator, type Edit, type Lift } from './edits.js';
import { liftFromStrings } from './escapes.js';
import { adopt, noFindings } from './findings.js';
import { entriesOfPanel, isPlotlyPanel } from './grafana.js';
import { describePath, type Path } from './json-path.js';
import { DEEPEST_NESTING, nestsDeeperThan, TOO_DEEP } from './limits.js';
import { JsonDocument } from './literal/json-document.js';
import { JsonError } from './literal/parse-json.js';
import { Patcher } from './literal/patch.js';
import { separateLongNumbers } from './literal/spelling.js';
import { isNotebook, searchNotebook, searchOutput } from './notebook.js';
import { isOutput } from './notebook-outputs.js';
import { findMention } from './retired.js';
import * as shape from './shape.js';
import type { Findings, Redo, StoredFigure } from './types.js';

/** How to search the pages and scripts that JSON holds in its strings. They hold JSON in turn. */
export type PageReaders = Record<'html' | 'script', (text: string) => Findings>;

export interface JsonFindings extends Findings {
  root?: unknown;
  /** For each figure that stands directly in `root`: its path, and the value to put there. */
  slots?: Map<StoredFigure, { path: Path; fill(figure: Figure): unknown }>;
  /** What to tell the user if anything in the text is edited. */
  noteIfEdited?: string;
}

/** Finds the figures in JSON of any shape, a notebook included. */
export function findInJson(text: string, readers: PageReaders): JsonFindings {
  try {
    const search = new JsonSearch(text, readers);
    const { root } = search.found;
    if (isNotebook(root)) search.found.noteIfEdited = searchNotebook(root, search);
    else search.visit(root, []);
    return search.found;
  } catch (error) {
    if (!(error instanceof JsonError)) throw error;
    const isLimit = error.message === TOO_DEEP;
    const message = isLimit ? TOO_DEEP : `not valid JSON: ${error.message}`;
    const position = error.offset < 0 ? {} : locator(text)(error.offset);
    return { ...noFindings(), problems: [{ place: '', ...position, message, fatal: true }] };
  }
}

/** JSON that is only suspected of holding figures is no fault for being something else. */
export function findInPossibleJson(text: string, readers: PageReaders): Findings {
  const found = findInJson(text, readers);
  return found.root === undefined && !findMention(text) ? noFindings() : found;
}

const JSON_START = /^\s*(?:\{\s*["/]|\[\s*[{"[/]|"[{[])/;
const NO_LAYOUT = 'these traces are stored without a layout, so the default layout was assumed';

/** A walk over one JSON text. */
class JsonSearch {
  readonly found: JsonFindings;
  readonly #document: JsonDocument;

  constructor(
    text: string,
    private readonly readers: PageReaders,
  ) {
    const { root } = (this.#document = new JsonDocument(text));
    this.found = { figures: [], problems: [], pageTexts: [], root, slots: new Map() };
  }

  /** Searches a value. `path` is used as a stack, and is as it was afterwards. */
  visit(value: unknown, path: Path[number][]): void {
    if (typeof value === 'string') return this.#visitString(value, path);
    if (typeof value !== 'object' || value === null) return;
    if (path.length >= DEEPEST_NESTING) throw new JsonError(TOO_DEEP, -1);
    if (isAttributes(value)) return this.#visitObject(value, path);
    const list = value as unknown[];
    if (shape.isTraceList(list, path.length === 0)) return this.#addTraces(list, [...path]);
    for (let at = 0; at < list.length; at++) {
      if (typeof list[at] !== 'number') this.#visitChild(list[at], path, at);
    }
  }

  /** Searches the text that the string, or the list of strings, at `path` holds. */
  embed(format: 'json' | keyof PageReaders, text: string, path: Path): void {
    const { readers } = this;
    const inner = format === 'json' ? findInPossibleJson(text, readers) : readers[format](text);
    let lift: Lift | undefined;
    const liftLazily: Lift = (edits) => {
      if (!lift) {
        const node = this.#document.nodeAt(path);
        lift = liftFromStrings(this.#document.source, node.kind === 'list' ? node.items : [node]);
      }
      return lift(edits);
    };
    adopt(this.found, inner, liftLazily, ({ place, line }) => ({
      place: [describePath(path), line && `line ${line}`, place].filter(Boolean).join(' > '),
    }));
  }

  #visitChild(value: unknown, path: Path[number][], step: Path[number]): void {
    path.push(step);
    this.visit(value, path);
    path.pop();
  }

  #visitString(text: string, path: Path): void {
    if (text.length < 12) return;
    if (JSON_START.test(text)) this.embed('json', text, [...path]);
    else if (text.includes('<script')) this.embed('html', text, [...path]);
  }

  #visitObject(holder: Attributes, path: Path[number][]): void {
    if (isOutput(holder)) return searchOutput(holder, [...path], this);
    if (isPlotlyPanel(holder)) this.#addPanel(holder, path);
    const own = this.#addFigureIn(holder, path);
    if (!own && shape.isLegacyTrace(holder)) {
      const message = 'this trace stands outside any figure; put it in a list to migrate it';
      this.found.problems.push({ place: describePath(path), message, fatal: true });
      return;
    }
    for (const key of Object.keys(holder)) {
      if (own?.includes(key)) continue;
      const known = this.found.figures.length;
      this.#visitChild(holder[key], path, key);
      const isBareList =
        this.found.figures[known]?.caveat === NO_LAYOUT && !isAttributes(holder[key]);
      if (isBareList && shape.hasLayoutApart(holder)) this.#withdraw(known);
    }
  }

  #addPanel(panel: Attributes, path: Path): void {
    const locate = locator(this.#document.source.text);
    const entries = entriesOfPanel(panel, (steps) => {
      const at = [...path, ...steps];
      return { place: describePath(at), ...locate(this.#document.nodeAt(at).start) };
    });
    this.found.figures.push(...entries);
  }

  /** Adds the figure that an object holds, if any, and returns the keys that need no more search. */
  #addFigureIn(holder: Attributes, at: Path): string[] | undefined {
    const widget = htmlwidgetIn(holder) ?? jupyterWidgetIn(holder);
    if (widget) return [this.#addWidget(widget, holder, [...at])];
    const parts = shape.partsOf(holder);
    if (!parts) return undefined;
    const path = [...at];
    const read = (value: Attributes): Figure => shape.figureIn(value, parts);
    const fill = (figure: Figure, old = holder): unknown => shape.holding(old, parts, figure);
    const stored = this.#add(path, holder, read, fill);
    if (!hasRowKeys(stored.figure)) this.found.slots!.set(stored, { path, fill });
    // R keeps the arguments of plot_ly() in `attrs`, and never draws them.
    const isFromR = 'visdat' in holder || 'cur_data' in holder || path.at(-1) === 'x';
    return isFromR ? [...shape.figureKeysOf(parts), 'attrs'] : shape.figureKeysOf(parts);
  }

  /** Returns the key of the widget's figure. */
  #addWidget({ key, read, fill }: Widget, holder: Attributes, path: Path): string {
    const place = describePath([...path, key]);
    try {
      this.#add(path, holder, read, fill).place = place;
    } catch (error) {
      if (error instanceof JsonError) throw error;
      this.found.problems.push({ place, message: (error as Error).message, fatal: true });
    }
    return key;
  }

  /** Bars and axes depend on the layout, so traces whose layout is elsewhere cannot be judged. */
  #withdraw(index: number): void {
    const [{ place, figure }] = this.found.figures.splice(index, 1) as [StoredFigure];
    const message =
      'these traces are stored apart from their layout; pass both as {"data": [...], "layout": {...}}';
    this.found.problems.push({ place, message, fatal: figure.data.some(shape.isLegacyTrace) });
  }

  #addTraces(traces: unknown[], path: Path): void {
    const fill = ({ data, layout }: Figure): unknown => {
      if (Object.keys(layout ?? {}).length === 0) return data;
      throw new Error(
        `it needs the layout ${JSON.stringify(layout)}, which a bare list of traces cannot hold; store it as {"data": [...]}`,
      );
    };
    this.#add(path, traces, (data) => ({ data }) as Figure, fill).caveat = NO_LAYOUT;
  }

  #add<T extends object>(
    path: Path,
    value: T,
    read: (value: T) => Figure,
    fill: (figure: Figure, old: T) => unknown,
  ): StoredFigure {
    if (nestsDeeperThan(value, DEEPEST_NESTING - path.length)) throw new JsonError(TOO_DEEP, -1);
    const edit = (after: Figure, redo: Redo): Edit[] => {
      checkRowKeys(stored.figure, after);
      const node = this.#document.nodeAt(path);
      const { source } = this.#document;
      const figure = separateLongNumbers([node], source) ? redo(read(node.value as T)) : after;
      return new Patcher([node], source).edits(node, fill(figure, node.value as T));
    };
    const stored = {
      place: describePath(path),
      figure: read(value),
      dialect: this.#document.source.dialect,
      edit,
    };
    this.found.figures.push(stored);
    return stored;
  }
}
