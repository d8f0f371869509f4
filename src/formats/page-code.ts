import { applyEdits, contains, type Edit, type Span } from './edits.js';
import { escapeCode, type Unescaped } from './escapes.js';

/**
 * A page in which each handler and script stands as it is run, without the escapes of the markup.
 * Each is padded to its old length, so that all else keeps its offset.
 */
export class PageCode {
  readonly #parts: (Span & Unescaped)[] = [];

  readonly #host: { text: string };

  constructor(private readonly page: string) {
    this.#host = { text: page };
  }

  /** Puts the code in place of its spelling, and returns its span. */
  add(spelling: Span, code: Unescaped): Span {
    const span = { start: spelling.start, end: spelling.start + code.text.length };
    const text = code.text.padEnd(spelling.end - spelling.start);
    this.#parts.push({ ...spelling, text, lift: code.lift });
    return span;
  }

  text(): string {
    const { page } = this;
    const changed = this.#parts.filter(({ start, text }) => !page.startsWith(text, start));
    return changed.length === 0 ? page : applyEdits(page, changed);
  }

  /** Turns edits of `text()` into edits of the page. */
  lift(edits: Edit[]): Edit[] {
    return edits.flatMap(({ start, end, text }) => {
      const part = this.#parts.find((part) => contains(part, { start, end }));
      if (!part) return { start, end, text: escapeCode(text, this.#host) };
      return part.lift([{ start: start - part.start, end: end - part.start, text }]);
    });
  }
}
