import { cached } from '../figure/collections.js';
import { escapeString } from './escapes.js';
import { attributeIn, LONG_NUMBER, wordFor } from './literal/spelling.js';
import type { Dialect } from './literal/types.js';

const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"/y;
const WORD = /[-+.\w]+/y;

/** What follows the first colon of a line. */
export function spaceIn(line: string): ' ' | '' {
  return line[line.indexOf('":') + 2] === ' ' ? ' ' : '';
}

/**
 * How a program wrote one line of JSON: its spacing, and its spellings such as `75.0` and `"\u00e9"`.
 * Learning that and printing the line anew takes a fraction of the time of patching it.
 */
export class LineStyle {
  readonly #comma: string;
  readonly #colon: string;
  readonly #numbers = new Map<string, Map<number, string>>();
  readonly #escaped = new Map<string, string>();
  readonly #plain = new Set<string>();
  #at = 0;

  private constructor(
    readonly text: string,
    private readonly dialect: Dialect,
  ) {
    const space = spaceIn(text);
    [this.#comma, this.#colon] = [`,${space}`, `:${space}`];
  }

  /** Undefined unless printing `root`, which is what `text` holds, would give `text` again. */
  static of(text: string, root: unknown, dialect: Dialect): LineStyle | undefined {
    const style = new LineStyle(text, dialect);
    return style.#read(root, '') && style.#at === text.length ? style : undefined;
  }

  print(value: unknown, key = ''): string {
    if (typeof value === 'number') return this.#number(value, key);
    if (typeof value === 'string') return this.#string(value);
    if (typeof value !== 'object' || value === null) return String(value);
    let text = '';
    if (Array.isArray(value)) {
      for (const item of value) text += (text && this.#comma) + this.print(item, key);
      return `[${text}]`;
    }
    for (const [name, inner] of Object.entries(value)) {
      text +=
        (text && this.#comma) +
        this.#string(name) +
        this.#colon +
        this.print(inner, attributeIn(name));
    }
    return `{${text}}`;
  }

  #number(value: number, key: string): string {
    const own = this.#numbers.get(key)?.get(value);
    if (own !== undefined) return own;
    // A whole number under another key is more likely a new index than a moved `1.0`.
    for (const others of Number.isSafeInteger(value) ? [] : this.#numbers.values()) {
      if (others.has(value)) return others.get(value)!;
    }
    return wordFor(value, this.dialect);
  }

  #string(value: string): string {
    if (this.#plain.has(value)) return `"${value}"`;
    return this.#escaped.get(value) ?? `"${escapeString(value, '"', this)}"`;
  }

  #read(value: unknown, key: string): boolean {
    if (typeof value === 'number') return this.#readNumber(value, key);
    if (typeof value === 'string') return this.#readString(value);
    if (typeof value !== 'object' || value === null) return this.#skip(String(value));
    const follows = (at: number): boolean => at === 0 || this.#skip(this.#comma);
    if (Array.isArray(value)) {
      const readItem = (item: unknown, at: number): boolean => follows(at) && this.#read(item, key);
      return this.#skip('[') && value.every(readItem) && this.#skip(']');
    }
    const readMember = ([name, inner]: [string, unknown], at: number): boolean =>
      follows(at) &&
      this.#readString(name) &&
      this.#skip(this.#colon) &&
      this.#read(inner, attributeIn(name));
    return this.#skip('{') && Object.entries(value).every(readMember) && this.#skip('}');
  }

  /** A value with two spellings under one key cannot be printed, nor can a long one be followed. */
  #readNumber(value: number, key: string): boolean {
    const raw = this.#take(WORD);
    if (raw === '' || (raw.length >= 16 && LONG_NUMBER.test(raw))) return false;
    const known = this.#numbers.get(key) ?? this.#numbers.set(key, new Map()).get(key)!;
    const earlier = known.get(value);
    if (earlier === undefined) known.set(value, raw);
    return (earlier ?? raw) === raw;
  }

  #readString(value: string): boolean {
    const raw = this.#take(STRING);
    if (!raw.includes('\\')) {
      this.#plain.add(value);
      return (
        raw.length === value.length + 2 && raw.startsWith(value, 1) && !this.#escaped.has(value)
      );
    }
    const isSame = JSON.parse(raw) === value && !this.#plain.has(value);
    return isSame && cached(this.#escaped, value, () => raw) === raw;
  }

  #skip(expected: string): boolean {
    if (!this.text.startsWith(expected, this.#at)) return false;
    this.#at += expected.length;
    return true;
  }

  #take(pattern: RegExp): string {
    const start = (pattern.lastIndex = this.#at);
    return pattern.test(this.text) ? this.text.slice(start, (this.#at = pattern.lastIndex)) : '';
  }
}
