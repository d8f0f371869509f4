import { isAttributes } from '../../figure/types.js';
import { escapeString } from '../escapes.js';
import { Spellings, wordFor } from './spelling.js';
import { breaksLine, findLiteral, nested, spaceBefore, tidy, type Style } from './style.js';
import type { List, Literal, SourceText } from './types.js';

/** Writes new values the way the figure around them is written. */
export class Printer {
  readonly #spellings: Spellings;
  #quote: string | undefined;
  #spreadsLists: boolean | undefined;

  constructor(
    private readonly roots: readonly Literal[],
    private readonly source: SourceText,
  ) {
    this.#spellings = new Spellings(roots, source);
  }

  /** A value that is to stand under `key`, among entries written in `style`. */
  value(value: unknown, key: string, style: Style): string {
    const inner = nested(style);
    if (Array.isArray(value)) {
      const items = value.map((item) => this.value(item, key, inner));
      const isFlat = value.every((item) => typeof item !== 'object' || item === null);
      const staysOnLine = isFlat && breaksLine(style.gap) && !this.#listsAreSpread();
      return staysOnLine ? `[${items.join(', ')}]` : enclose('[', items, ']', style);
    }
    if (!isAttributes(value)) return this.#spellings.of(value, key) ?? this.#scalar(value);
    const members = Object.keys(value).map((name) => this.member(name, value[name], inner));
    return enclose('{', members, '}', style);
  }

  member(key: string, value: unknown, style: Style): string {
    return this.key(key, style) + style.colon + this.value(value, key, style);
  }

  key(key: string, { keyQuote }: Style): string {
    if (keyQuote === '' && /^[A-Za-z_$][\w$]*$/.test(key)) return key;
    return this.#string(key, keyQuote || this.#usualQuote());
  }

  /** New values for a list of data, with its spacing, wrapping and spellings. */
  column(values: readonly unknown[], model: List, key: string, style: Style): string {
    const { items } = model;
    const { text } = this.source;
    if (values.length === 0) return '[]';
    let result = '[';
    for (let at = 0; at < values.length; at++) {
      const [value, old] = [values[at], items[Math.min(at, items.length - 1)]!];
      if (at === 0) result += tidy(spaceBefore(text, old.start));
      else result += items.length > 1 ? this.#separatorBefore(old) : `,${style.gap}`;
      result +=
        Array.isArray(value) && old.kind === 'list' && old.items.length > 0
          ? this.column(value, old, key, style)
          : (this.#spellings.from(model, value) ?? this.value(value, key, style));
    }
    const closing = spaceBefore(text, model.end - 1);
    const trailingComma = text[model.end - 2 - closing.length] === ',' ? ',' : '';
    return `${result}${trailingComma}${closing}]`;
  }

  #separatorBefore({ start }: Literal): string {
    return `,${spaceBefore(this.source.text, start)}`;
  }

  #scalar(value: unknown): string {
    if (typeof value === 'string') return this.#string(value, this.#usualQuote());
    return wordFor(value, this.source.dialect);
  }

  #string(value: string, quote: string): string {
    return quote + escapeString(value, quote, this.source) + quote;
  }

  #usualQuote(): string {
    if (this.#quote === undefined) {
      const first = findLiteral(
        this.roots,
        (n) => n.kind === 'scalar' && typeof n.value === 'string',
      );
      this.#quote = first && this.source.text[first.start] === "'" ? "'" : '"';
    }
    return this.#quote;
  }

  /** Whether the figure gives each item of a list of scalars a line of its own. */
  #listsAreSpread(): boolean {
    if (this.#spreadsLists === undefined) {
      const list = findLiteral(
        this.roots,
        (n) => n.kind === 'list' && n.items[1]?.kind === 'scalar',
      );
      this.#spreadsLists =
        list?.kind === 'list' && breaksLine(spaceBefore(this.source.text, list.items[1]!.start));
    }
    return this.#spreadsLists;
  }
}

function enclose(open: string, entries: string[], close: string, style: Style): string {
  const { gap } = nested(style);
  if (entries.length === 0) return open + close;
  const content = entries.join(`,${gap}`);
  if (breaksLine(gap)) return open + gap + content + style.lastComma + style.gap + close;
  const padding = open === '{' ? style.padding : '';
  return open + padding + content + padding + close;
}
