import { applyEdits, locator, type Edit, type Lift, type Locate, type Span } from './edits.js';
import { readAttribute, readXmlText } from './escapes.js';
import { adopt, noFindings, shiftBy } from './findings.js';
import { attributeOf, tagsOf, type Attribute, type Tag } from './html.js';
import { extentOfBundle, holdsBundle, isRuntime, isWidgetBinding } from './inlined.js';
import { findInPossibleJson, type PageReaders } from './json.js';
import { PageCode } from './page-code.js';
import { findMention } from './retired.js';
import { findInCode } from './script/find.js';
import type { Findings, PageScript } from './types.js';
import { xmlTagsOf } from './xhtml.js';

const MAY_HOLD_FIGURES = /plotly|autobin|transforms|\bdata(?:&quot;|&#|(?:\\*["'])?\s*[:,}/])/i;
const CODE_TYPE =
  /^(?:|module|(?:text|application)\/(?:x-)?(?:java|ecma)script|text\/(?:babel|jsx))$/;
/** A call, as opposed to the example in one of plotly.js's own messages. */
const PLOTLY_CALL = /(?<!" {2})\bPlotly\.\w+\(/;
const PLOT_BY_ID = /Plotly\.(?:newPlot|plot|react)\(\s*["'`]/;
const MAY_BE_JSON = /^\s*[{[&]/;

export const PAGE_READERS: PageReaders = { html: findInHtml, script: findInScript };

export function findInHtml(text: string): Findings {
  return mayHoldFigures(text) ? readHtml(text) : noFindings();
}

/** Reads a page without taking the quick look first. */
export function readHtml(text: string): Findings {
  const page = new PageReader(text);
  page.addTags(tagsOf(text));
  return page.findings();
}

/** What is not well formed is a template, or is served as HTML. */
export function findInXhtml(text: string): Findings {
  return readPage(text, (page) => page.addTags(xmlTagsOf(text) ?? tagsOf(text)));
}

export function findInScript(text: string): Findings {
  return readPage(text, (page) => page.addCode({ start: 0, end: text.length }));
}

/** A quick look at a page or a script. */
export function mayHoldFigures(text: string): boolean {
  return MAY_HOLD_FIGURES.test(text);
}

/** The findings of the parts that `fill` names, which share their variables and their plotly.js. */
export function readPage(text: string, fill: (page: PageReader) => void): Findings {
  if (!mayHoldFigures(text)) return noFindings();
  const page = new PageReader(text);
  fill(page);
  return page.findings();
}

/** The `type` of a script tag, in lower case and without parameters. */
export function scriptTypeOf(page: string, tag: Tag): string {
  const value = attributeOf(tag, 'type')?.value;
  return value ? page.slice(value.start, value.end).split(';')[0]!.trim().toLowerCase() : '';
}

export function isCodeType(type: string): boolean {
  return CODE_TYPE.test(type);
}

class PageReader {
  readonly #found = noFindings();
  readonly #tags: Tag[] = [];
  readonly #scripts: PageScript[] = [];
  readonly #code: PageCode;
  readonly #locate: Locate;

  constructor(private readonly text: string) {
    this.#code = new PageCode(text);
    this.#locate = locator(text);
  }

  addHtml({ start, end }: Span): void {
    this.addTags(tagsOf(this.text.slice(start, end), start));
  }

  addTags(tags: Tag[]): void {
    for (const tag of tags) {
      this.#tags.push(tag);
      for (const attribute of tag.attributes) this.#addAttribute(attribute, tag);
      if (tag.name === 'script' && !attributeOf(tag, 'src')) this.#addScriptTag(tag);
    }
  }

  addCode({ start, end }: Span, tag?: Tag): void {
    this.#scripts.push({ start, end, tag });
  }

  addJson(span: Span): void {
    const inner = findInPossibleJson(this.text.slice(span.start, span.end), PAGE_READERS);
    this.#embed(inner, span.start, shiftBy(span.start));
  }

  findings(): Findings {
    const [found, text] = [this.#found, this.#code.text()];
    const lift: Lift = (edits) => this.#code.lift(edits);
    const ownFigures = found.figures.filter(({ inPage }) => !inPage);
    const inCode = found.figures.length;
    adopt(found, this.#findInScripts(text), lift, (position) => position);
    const figures = [...ownFigures, ...found.figures.slice(inCode)];
    for (const stored of figures) stored.inPage = true;
    found.figures.sort((a, b) => a.line! - b.line! || a.column! - b.column!);
    found.pageTexts.unshift({
      text,
      tags: this.#tags,
      scripts: this.#scripts,
      figures: figures.map((stored) => ({ stored, line: stored.line!, column: stored.column! })),
      figuresBefore: 0,
      locate: this.#locate,
      positionOf: (offset) => ({ place: '', ...this.#locate(offset) }),
      lift,
    });
    return found;
  }

  /** A copy of plotly.js is passed over, or blanked out if its script also draws. */
  #findInScripts(text: string): Findings {
    const blanks: Edit[] = [];
    const scripts = this.#scripts.filter(({ start, end }) => {
      const code = text.slice(start, end);
      if (!holdsBundle(code)) return !isRuntime(code) && !isWidgetBinding(code);
      const bundle = PLOTLY_CALL.test(code) ? extentOfBundle(code) : undefined;
      if (bundle)
        blanks.push(
          ...shiftBy(start)([{ ...bundle, text: '0'.padEnd(bundle.end - bundle.start) }]),
        );
      else if (PLOT_BY_ID.test(code)) {
        const message =
          'a plot shares its script with a copy of plotly.js; give it a script of its own';
        this.#report(start + code.search(PLOT_BY_ID), message);
      }
      return bundle !== undefined;
    });
    return findInCode(applyEdits(text, blanks), scripts, this.#locate);
  }

  #addScriptTag(tag: Tag): void {
    const [{ content }, type] = [tag, scriptTypeOf(this.text, tag)];
    if (!isCodeType(type) && !type.includes('json'))
      return this.#reportMention(content, `a script of type ${type}`);
    if (!tag.isXml) return isCodeType(type) ? this.addCode(content, tag) : this.addJson(content);
    const inner = readXmlText(this.text, content);
    if (isCodeType(type)) this.addCode(this.#code.add(content, inner), tag);
    else this.#embed(findInPossibleJson(inner.text, PAGE_READERS), content.start, inner.lift);
  }

  #addAttribute({ name, value }: Attribute, { isXml }: Tag): void {
    const spelling = this.text.slice(value.start, value.end);
    const scheme = name === 'href' ? /^javascript:(?=[^%]*$)/i.exec(spelling)?.[0] : undefined;
    if (/^on[a-z]+$/.test(name) || scheme) {
      // A scheme reads as a label.
      return this.addCode(this.#code.add(value, readAttribute(this.text, value, isXml)));
    }
    if (name !== 'srcdoc' && !MAY_BE_JSON.test(spelling)) return;
    const { text, lift } = readAttribute(this.text, value, isXml);
    if (name === 'srcdoc') this.#embed(findInHtml(text), value.start, lift);
    else if (/^\s*[{[]/.test(text))
      this.#embed(findInPossibleJson(text, PAGE_READERS), value.start, lift);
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
