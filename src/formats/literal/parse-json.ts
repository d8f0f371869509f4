import { setOwn } from '../../figure/path.js';
import type { Attributes } from '../../figure/types.js';
import { DEEPEST_NESTING, TOO_DEEP } from '../limits.js';
import type { Dictionary, List, Literal, Member, Scalar, SourceText } from './types.js';

export class JsonError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

export interface JsonTree {
  root: Literal;
  source: SourceText;
}

/** Reads JSON with the span of every value. Takes comments, trailing commas, NaN and Infinity. */
export function parseJson(text: string): JsonTree {
  return new JsonReader({ text, dialect: 'json', comments: [] }, 0).document();
}

/** Reads the one value that starts at this offset of a text that is known to be valid. */
export function parseJsonAt(source: SourceText, start: number): Literal {
  return new JsonReader(source, start).value(0);
}

/** The offset after the string that opens at `start`, or 0 if it is never closed. */
export function endOfString(text: string, start: number): number {
  for (let quote = start; (quote = text.indexOf('"', quote + 1)) > 0;) {
    let before = quote - 1;
    while (text[before] === '\\') before--;
    if ((quote - before) % 2 === 1) return quote + 1;
  }
  return 0;
}

export function isSpace(code: number): boolean {
  return code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09;
}

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const WORD = /true|false|null|NaN|-?Infinity/y;
const COMMENT = /\/\/[^\r\n]*|\/\*[^]*?\*\//y;
const WORDS: Record<string, unknown> = { true: true, false: false, null: null };
// eslint-disable-next-line no-control-regex
const NEEDS_DECODING = /[\\\0-\x1f]/;

class JsonReader {
  #at: number;
  readonly #source: SourceText;
  private readonly text: string;

  constructor(source: SourceText, start: number) {
    [this.#source, this.text, this.#at] = [source, source.text, start];
  }

  document(): JsonTree {
    const root = this.value(0);
    const next = this.#peek();
    if (next === '{' || next === '[')
      throw new JsonError(
        'a second value starts here; JSON Lines takes one on each line, ended by LF or CRLF',
        this.#at,
      );
    if (next !== undefined) throw this.#expected('the end after the value');
    return { root, source: this.#source };
  }

  value(depth: number): Literal {
    const next = this.#peek();
    if (next === '"') return this.#string();
    if (next !== '{' && next !== '[') return this.#word();
    if (depth >= DEEPEST_NESTING) throw new JsonError(TOO_DEEP, this.#at);
    return next === '{' ? this.#dictionary(depth + 1) : this.#list(depth + 1);
  }

  #list(depth: number): List {
    const start = this.#at++;
    const items: Literal[] = [];
    while (this.#peek() !== ']') {
      items.push(this.value(depth));
      this.#separator(']');
    }
    return { kind: 'list', start, end: ++this.#at, value: items.map((item) => item.value), items };
  }

  #dictionary(depth: number): Dictionary {
    const start = this.#at++;
    const members: Member[] = [];
    const value: Attributes = {};
    while (this.#peek() !== '}') {
      if (this.#peek() !== '"') throw this.#expected('a key in double quotes');
      const name = this.#string();
      if (this.#peek() !== ':') throw this.#expected('":"');
      this.#at++;
      const [key, node] = [name.value as string, this.value(depth)];
      members.push({ key, start: name.start, keyEnd: name.end, end: node.end, node });
      setOwn(value, key, node.value);
      this.#separator('}');
    }
    return { kind: 'dictionary', start, end: ++this.#at, value, members };
  }

  #separator(close: string): void {
    const next = this.#peek();
    if (next === ',') this.#at++;
    else if (next !== close) throw this.#expected(`"," or "${close}"`);
  }

  #string(): Scalar {
    const start = this.#at;
    const end = (this.#at = endOfString(this.text, start));
    if (end === 0) throw new JsonError('this string is never closed', start);
    const inner = this.text.slice(start + 1, end - 1);
    try {
      const value: unknown = NEEDS_DECODING.test(inner) ? JSON.parse(`"${inner}"`) : inner;
      return { kind: 'scalar', start, end, value };
    } catch {
      throw new JsonError('this string holds a line break, a tab or an unknown escape', start);
    }
  }

  #word(): Scalar {
    const start = this.#at;
    const isNumber = this.#skip(NUMBER);
    if (!isNumber && !this.#skip(WORD)) throw this.#expected('a value');
    const word = this.text.slice(start, this.#at);
    const value = !isNumber && word in WORDS ? WORDS[word] : Number(word);
    if (!isNumber && typeof value === 'number') this.#source.dialect = 'python';
    return { kind: 'scalar', start, end: this.#at, value };
  }

  /** The next character that is neither space nor comment. */
  #peek(): string | undefined {
    for (;;) {
      let start = this.#at;
      while (isSpace(this.text.charCodeAt(start))) start++;
      const next = this.text[(this.#at = start)];
      if (next === '\ufeff') this.#at++;
      else if (next !== '/' || !this.#skip(COMMENT)) return next;
      else this.#source.comments.push({ start, end: this.#at });
    }
  }

  #skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.#at;
    if (!pattern.test(this.text)) return false;
    this.#at = pattern.lastIndex;
    return true;
  }

  #expected(what: string): JsonError {
    const rest = this.text.slice(this.#at, this.#at + 20);
    return new JsonError(`expected ${what}, found ${describeStart(rest)}`, this.#at);
  }
}

function describeStart(rest: string): string {
  if (rest === '') return 'the end: the text is cut short';
  if (/^(?:'|None\b|True\b|False\b|nan\b)/.test(rest)) {
    return `${rest.split(/[\s,:\]}]/)[0]}, as Python's repr writes it; use json.dumps`;
  }
  if (rest.startsWith('```')) return 'a Markdown fence; remove it, or name the file .md';
  if (rest.startsWith('<<<<<<<')) return 'a merge conflict';
  const [first] = rest;
  const code = first!.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
  return /[!-~]/.test(first!) ? JSON.stringify(first) : `the character U+${code}`;
}
