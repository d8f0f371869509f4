import { locator, type Locate, type Span } from './edits.js';
import { readAttribute } from './escapes.js';
import { adopt, noFindings, shiftBy, type Lift } from './findings.js';
import { attributeOf, tagsOf, type Tag } from './html.js';
import { findInPossibleJson } from './json.js';
import { bundleIn, loaderOfTag, loadersInCode, type Loader } from './loaders.js';
import { blocksOf } from './markdown.js';
import { findInCode } from './script/find.js';
import { findMention } from './retired.js';
import type { Findings } from './types.js';

const MAY_HOLD_FIGURES = /plotly|autobin|transforms|\bdata(?:\\*["']|&quot;|&#34;)?\s*[:,}/]/i;
const CODE_TYPE =
  /^(?:|module|(?:text|application)\/(?:x-)?(?:java|ecma)script|text\/(?:babel|jsx))$/;
const PLOT_BY_ID = /Plotly\.(?:newPlot|plot|react)\(\s*["'`]/;

export function findInHtml(text: string): Findings {
  return readPage(text, (page) => page.addHtml({ start: 0, end: text.length }));
}

export function findInScript(text: string): Findings {
  return readPage(text, (page) => page.addCode({ start: 0, end: text.length }));
}

export function findInMarkdown(text: string): Findings {
  return readPage(text, (page) => {
    for (const { format, html, ...span } of blocksOf(text)) {
      if (format === 'script') page.addCode(span);
      else if (format === 'json') page.addJson(span);
      else page.addHtml(span, html);
    }
  });
}

/** A quick look at a page or a script. */
export function mayHoldFigures(text: string): boolean {
  return MAY_HOLD_FIGURES.test(text);
}

function readPage(text: string, fill: (page: Page) => void): Findings {
  if (!mayHoldFigures(text)) return noFindings();
  const page = new Page(text);
  fill(page);
  return page.findings();
}

/** The scripts of a page, which share their variables and their plotly.js. */
class Page {
  readonly #found = noFindings();
  readonly #scripts: Span[] = [];
  readonly #loaders: Loader[] = [];
  readonly #locate: Locate;

  constructor(private readonly text: string) {
    this.#locate = locator(text);
  }

  /** `html` may stand in for the span's text, with parts blanked out. */
  addHtml({ start, end }: Span, html = this.text.slice(start, end)): void {
    for (const tag of tagsOf(html, start)) {
      if (tag.name === 'script') this.#addScriptTag(tag);
      for (const { name, value, quoted } of tag.attributes) {
        if (quoted) this.#addAttribute(name, value);
      }
    }
  }

  addCode(span: Span): void {
    const code = this.text.slice(span.start, span.end);
    const bundle = bundleIn(code, span.start);
    if (bundle) this.#loaders.push(bundle.loader);
    if (!bundle?.large) {
      this.#loaders.push(...loadersInCode(this.text, span));
      this.#scripts.push(span);
    } else if (PLOT_BY_ID.test(code)) {
      const message =
        'a plot shares its script with a copy of plotly.js; give it a script of its own';
      this.#report(span.start + code.search(PLOT_BY_ID), message);
    }
  }

  addJson(span: Span): void {
    const inner = findInPossibleJson(this.text.slice(span.start, span.end));
    this.#embed(inner, span.start, shiftBy(span.start));
  }

  findings(): Findings {
    const code = findInCode(this.text, this.#scripts, this.#locate);
    const figures = [...this.#found.figures, ...code.figures];
    const loaders = this.#loaders.map(({ offset, loads }) => ({ ...this.#locate(offset), loads }));
    for (const stored of figures) {
      const [line, column] = [stored.line!, stored.column!];
      const above = loaders.findLast((at) => (at.line - line || at.column - column) < 0);
      stored.release ??= (above ?? loaders[0])?.loads;
      stored.inPage = true;
    }
    return {
      figures: figures.sort((a, b) => a.line! - b.line! || a.column! - b.column!),
      problems: [...this.#found.problems, ...code.problems],
      ties: [...this.#found.ties, ...this.#loaders, ...code.ties],
    };
  }

  #addScriptTag(tag: Tag): void {
    const loader = loaderOfTag(this.text, tag);
    if (loader) this.#loaders.push(loader);
    if (attributeOf(tag, 'src')) return;
    const typeAt = attributeOf(tag, 'type')?.value;
    const type = typeAt ? this.text.slice(typeAt.start, typeAt.end) : '';
    if (CODE_TYPE.test(type.split(';')[0]!.trim().toLowerCase())) this.addCode(tag.content);
    else if (/json/i.test(type)) this.addJson(tag.content);
    else this.#reportMention(tag.content, `a script of type ${type}`);
  }

  #addAttribute(name: string, value: Span): void {
    if (name.startsWith('on')) return this.#reportMention(value, `the ${name} handler`);
    const find = name === 'srcdoc' ? findInHtml : findInPossibleJson;
    if (name !== 'srcdoc' && !'{['.includes(this.text[value.start]!)) return;
    const { text, lift } = readAttribute(this.text, value);
    this.#embed(find(text), value.start, lift);
  }

  #embed(inner: Findings, offset: number, lift: Lift): void {
    adopt(this.#found, inner, lift, ({ place, line = 1, column = 1 }) => {
      const start = this.#locate(offset);
      const shifted = line === 1 ? start.column + column - 1 : column;
      return { place, line: start.line + line - 1, column: shifted };
    });
  }

  #reportMention({ start, end }: Span, where: string): void {
    const mention = findMention(this.text.slice(start, end));
    if (!mention) return;
    this.#report(start + mention.offset, `${where} mentions ${mention.name}; migrate it by hand`);
  }

  #report(offset: number, message: string): void {
    this.#found.problems.push({ place: '', ...this.#locate(offset), message, fatal: true });
  }
}
