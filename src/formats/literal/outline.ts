import { cached } from '../../figure/collections.js';
import { endOfString } from './parse-json.js';

type Step = string | number;

const NEXT_TOKEN = /[^\s,:]/g;
const END_OF_WORD = /[\s,\]}]/g;
const [QUOTE, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [0x22, 0x5b, 0x5d, 0x7b, 0x7d];
const SHORTEST_NOTED = 256;

/** Finds where values start in valid JSON, jumping over the others without reading them. */
export class Outline {
  readonly #ends = new Map<number, number>();
  readonly #children = new Map<number, Map<Step, number>>();

  constructor(private readonly text: string) {}

  startOf(path: readonly Step[]): number {
    return path.reduce<number>(
      (start, step) => cached(this.#children, start, () => this.#childrenAt(start)).get(step)!,
      this.#find(NEXT_TOKEN, 0),
    );
  }

  /** Of repeated keys the last counts, as in `JSON.parse`. */
  #childrenAt(start: number): Map<Step, number> {
    const { text } = this;
    const children = new Map<Step, number>();
    for (let at = this.#find(NEXT_TOKEN, start + 1); !']}'.includes(text[at]!);) {
      let step: Step = children.size;
      if (text[start] === '{') {
        const end = this.#endOf(at);
        step = JSON.parse(text.slice(at, end)) as string;
        at = this.#find(NEXT_TOKEN, end);
      }
      children.set(step, at);
      at = this.#find(NEXT_TOKEN, this.#endOf(at));
    }
    return children;
  }

  #endOf(start: number): number {
    const { text } = this;
    if (!'"[{'.includes(text[start]!)) return this.#find(END_OF_WORD, start);
    return this.#ends.get(start) ?? this.#scan(start);
  }

  /** Notes the ends of the long values within, so that no level below is scanned again. */
  #scan(start: number): number {
    const { text } = this;
    const open: number[] = [];
    let at = start;
    do {
      const code = text.charCodeAt(at);
      at = code === QUOTE ? endOfString(text, at) : at + 1;
      if (code === OPEN_LIST || code === OPEN_OBJECT) open.push(at - 1);
      else if (code === CLOSE_LIST || code === CLOSE_OBJECT) {
        const opened = open.pop()!;
        if (at - opened >= SHORTEST_NOTED) this.#ends.set(opened, at);
      }
    } while (open.length > 0);
    return at;
  }

  #find(character: RegExp, from: number): number {
    character.lastIndex = from;
    character.test(this.text);
    return character.lastIndex - 1;
  }
}
