import { cached } from '../../figure/collections.js';
import { endOfString } from './parse-json.js';

type Step = string | number;

const NEXT_TOKEN = /[^\s,:]/g;
const END_OF_WORD = /[\s,\]}]/g;
const BRACKET_OR_QUOTE = /["[\]{}]/g;

/** Finds where values start in valid JSON, jumping over the others without reading them. */
export class Outline {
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
    let [at, depth] = [start, 0];
    do {
      at = this.#find(BRACKET_OR_QUOTE, at);
      if (text[at] === '"') at = endOfString(text, at);
      else depth += '[{'.includes(text[at++]!) ? 1 : -1;
    } while (depth > 0);
    return at;
  }

  #find(character: RegExp, from: number): number {
    character.lastIndex = from;
    character.test(this.text);
    return character.lastIndex - 1;
  }
}
