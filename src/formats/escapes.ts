import { createRequire } from 'node:module';
import type * as Entities from 'entities/decode';
import { lastAtMost, type Edit, type Lift, type Span } from './edits.js';

interface Host {
  text: string;
}

/** What would end or derail a script element, and all that is not plain ASCII. */
const DELICATE = /<(?=\/?script|!--)|[^\0-~]/giu;
const NOT_ASCII = /[^\0-~]/gu;
const NEVER_RAW = /[<\u007f-\u009f\u2028\u2029\ufeff]/;
const rawCharacters = new WeakMap<Host, Set<string>>();

/** A character that the text already holds is one that its encoding can store. */
function holdsRaw(host: Host, character: string): boolean {
  if (!rawCharacters.has(host)) rawCharacters.set(host, new Set(host.text.match(NOT_ASCII)));
  return rawCharacters.get(host)!.has(character) && !NEVER_RAW.test(character);
}

/** The inside of a JSON or JavaScript string that is to be written into `host`. */
export function escapeString(value: string, quote: string, host: Host): string {
  let escaped = JSON.stringify(value).slice(1, -1);
  if (quote !== '"') {
    const special = quote === '`' ? /\\.|`|\$(?=\{)/g : /\\.|'/g;
    escaped = escaped.replace(special, (found) =>
      found === '\\"' ? '"' : found.length === 1 ? `\\${found}` : found,
    );
  }
  return escaped.replace(DELICATE, (found) =>
    holdsRaw(host, found) ? found : unicodeEscape(found),
  );
}

/** JavaScript with `\u` escapes for the characters that `host` may be unable to store. */
export function escapeCode(code: string, host: Host): string {
  return code.replace(NOT_ASCII, (found) => (holdsRaw(host, found) ? found : unicodeEscape(found)));
}

function unicodeEscape(character: string): string {
  return character.replace(
    /[^]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Maps offsets in a decoded text to offsets in the text that spells it. */
class OffsetMap {
  readonly #decoded: number[] = [];
  readonly #raw: number[] = [];
  #length = 0;

  /** Appends the text that `span` spells. `lengthOf` tells how long an escape is once decoded. */
  add(
    text: string,
    span: Span,
    escapes: RegExp,
    lengthOf: (escape: string, index: number) => number,
  ): void {
    let at = span.start;
    this.#mark(at);
    for (const { index, 0: escape } of text.slice(span.start, span.end).matchAll(escapes)) {
      this.#length += span.start + index - at + lengthOf(escape, index);
      this.#mark((at = span.start + index + escape.length));
    }
    this.#length += span.end - at;
  }

  lift(edits: Edit[], encode: (text: string, raw: Span) => string): Edit[] {
    return edits.map(({ start, end, text }) => {
      const raw = { start: this.#rawOffset(start), end: this.#rawOffset(end) };
      return { ...raw, text: encode(text, raw) };
    });
  }

  #mark(raw: number): void {
    this.#decoded.push(this.#length);
    this.#raw.push(raw);
  }

  #rawOffset(decoded: number): number {
    const index = lastAtMost(this.#decoded, decoded);
    return this.#raw[index]! + decoded - this.#decoded[index]!;
  }
}

const STRING_ESCAPE = /\\(?:u\{[\da-f]+\}|u[\da-f]{4}|x[\da-f]{2}|\r\n|[^])|\r\n/gi;

function decodedLength(escape: string): number {
  if (/^\\[\r\n\u2028\u2029]/.test(escape)) return 0;
  return escape.startsWith('\\u{') && parseInt(escape.slice(3), 16) > 0xffff ? 2 : 1;
}

/**
 * The lift out of a string literal, or out of several that are read joined, as the lines of a
 * notebook output are. There, each new line gets a string of its own.
 */
export function liftFromStrings(host: Host, strings: readonly Span[]): Lift {
  const { text } = host;
  const map = new OffsetMap();
  for (const { start, end } of strings) {
    map.add(text, { start: start + 1, end: end - 1 }, STRING_ESCAPE, decodedLength);
  }
  const [first, second] = strings as [Span, Span?];
  const quote = text[first.start]!;
  const joint = second ? quote + text.slice(first.end, second.start) + quote : '';
  const encode = (added: string): string =>
    added
      .split('\n')
      .map((line) => escapeString(line, quote, host))
      .join(`\\n${joint}`);
  return (edits) => map.lift(edits, encode);
}

/** A part of a page as a browser reads it, and the lift back into the page. */
export interface Unescaped {
  text: string;
  lift: Lift;
}

const REFERENCE = /&(?:#x[\da-f]+;?|#\d+;?|[a-z\d]+[;=]?)/gi;
const XML_MARKUP = /<!--(?:(?!\]\]>)[^])*?-->|<!\[CDATA\[|\]\]>|&#?\w+;/g;
const NAMES: Record<string, string> = { '&': '&amp;', '"': '&quot;', '<': '&lt;', '>': '&gt;' };

let entities: typeof Entities | undefined;

function decodeReferences(text: string, isXml: boolean): string {
  if (!text.includes('&')) return text;
  entities ??= createRequire(import.meta.url)('entities/decode') as typeof Entities;
  const { decodeHTMLAttribute, decodeHTMLStrict, decodeXML } = entities;
  if (!isXml) return decodeHTMLAttribute(text);
  return text.replace(REFERENCE, (found) =>
    (found[1] === '#' ? decodeXML : decodeHTMLStrict)(found),
  );
}

function encodeReferences(text: string, special: RegExp, host: Host): string {
  const reference = (found: string): string => NAMES[found] ?? `&#${found.codePointAt(0)};`;
  return text
    .replace(special, reference)
    .replace(NOT_ASCII, (found) => (holdsRaw(host, found) ? found : reference(found)));
}

/** The value of an attribute, which stands at `span`. */
export function readAttribute(page: string, span: Span, isXml = false): Unescaped {
  const quote = page[span.start - 1];
  const special = quote === '"' ? /[&"<]/g : quote === "'" ? /[&'<]/g : /[&"'<>\t\n\f\r ]/g;
  const host = { text: page };
  let map: OffsetMap | undefined;
  return {
    text: decodeReferences(page.slice(span.start, span.end), isXml),
    lift(edits) {
      if (!map) {
        map = new OffsetMap();
        map.add(page, span, REFERENCE, (found) => decodeReferences(found, isXml).length);
      }
      return map.lift(edits, (added) => encodeReferences(added, special, host));
    },
  };
}

/** The text of an element in XHTML or SVG, which may have references and CDATA sections. */
export function readXmlText(page: string, span: Span): Unescaped {
  const [host, map] = [{ text: page }, new OffsetMap()];
  const spelling = page.slice(span.start, span.end);
  const sections = Array.from(spelling.matchAll(/<!\[CDATA\[[^]*?\]\]>/g), (found) => ({
    start: span.start + found.index,
    end: span.start + found.index + found[0].length,
  }));
  const sectionAt = (at: number): Span | undefined =>
    sections.find(({ start, end }) => start < at && at < end);
  const decode = (found: string, index: number): string => {
    if (!sectionAt(span.start + index))
      return found[0] === '&' ? decodeReferences(found, true) : '';
    return found === ']]>' ? '' : found;
  };
  map.add(page, span, XML_MARKUP, (found, index) => decode(found, index).length);
  const encode = (added: string, { start, end }: Span): string => {
    if (sectionAt(start) !== sectionAt(end))
      throw new Error('the edit would cross the edge of a CDATA section');
    if (!sectionAt(start)) return encodeReferences(added, /[&<>]/g, host);
    return escapeCode(added, host).replaceAll(']]>', ']]]]><![CDATA[>');
  };
  return { text: spelling.replace(XML_MARKUP, decode), lift: (edits) => map.lift(edits, encode) };
}
