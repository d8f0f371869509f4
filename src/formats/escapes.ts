import { lastAtMost, type Edit, type Span } from './edits.js';
import type { Lift } from './findings.js';

interface Host {
  text: string;
}

/** What would end or derail a script element, and all that is not plain ASCII. */
const DELICATE = /<(?=\/?script|!--)|[^\0-~]/giu;
const NEVER_RAW = /[<\u007f-\u009f\u2028\u2029\ufeff]/;
const rawCharacters = new WeakMap<Host, Set<string>>();

/** A character that the text already holds is one that its encoding can store. */
function holdsRaw(host: Host, character: string): boolean {
  if (!rawCharacters.has(host)) rawCharacters.set(host, new Set(host.text.match(/[^\0-~]/gu)));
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
    holdsRaw(host, found) ? found : found.split('').map(unicodeEscape).join(''),
  );
}

function unicodeEscape(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Maps offsets in a decoded text to offsets in the text that spells it. */
class OffsetMap {
  readonly #decoded: number[] = [];
  readonly #raw: number[] = [];
  #length = 0;

  /** Appends the text that `span` spells. `lengthOf` tells how long an escape is once decoded. */
  add(text: string, span: Span, escapes: RegExp, lengthOf: (escape: string) => number): void {
    let at = span.start;
    this.#mark(at);
    for (const { index, 0: escape } of text.slice(span.start, span.end).matchAll(escapes)) {
      this.#length += span.start + index - at + lengthOf(escape);
      this.#mark((at = span.start + index + escape.length));
    }
    this.#length += span.end - at;
  }

  lift(edits: Edit[], encode: (text: string) => string): Edit[] {
    return edits.map(({ start, end, text }) => ({
      start: this.#rawOffset(start),
      end: this.#rawOffset(end),
      text: encode(text),
    }));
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

const ENTITY = /&(?:quot|amp|lt|gt|apos|#\d{1,7}|#x[\da-f]{1,6});/gi;
const NAMED: Record<string, string> = { quot: '"', amp: '&', lt: '<', gt: '>', apos: "'" };

function decodeEntity(entity: string): string {
  const name = entity.slice(1, -1).toLowerCase();
  return NAMED[name] ?? String.fromCodePoint(Math.min(Number(`0${name.slice(1)}`), 0x10ffff));
}

/** The value of a quoted HTML attribute, and the lift out of it. */
export function readAttribute(page: string, span: Span): { text: string; lift: Lift } {
  const special = page[span.start - 1] === "'" ? /[&'<]/g : /[&"<]/g;
  const names: Record<string, string> = { '&': '&amp;', '"': '&quot;', "'": '&#39;', '<': '&lt;' };
  return {
    text: page.slice(span.start, span.end).replace(ENTITY, decodeEntity),
    lift(edits) {
      const map = new OffsetMap();
      map.add(page, span, ENTITY, (entity) => decodeEntity(entity).length);
      return map.lift(edits, (added) => added.replace(special, (found) => names[found]!));
    },
  };
}
