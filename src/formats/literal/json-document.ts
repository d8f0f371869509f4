import { Outline } from './outline.js';
import { parseJson, parseJsonAt, type JsonTree } from './parse-json.js';
import { childAt, type Literal, type SourceText } from './types.js';

/** A JSON text and its value. Spans are parsed only for the parts that are asked for. */
export class JsonDocument {
  readonly root: unknown;
  readonly source: SourceText;
  /** Only for a text that `JSON.parse` refuses. */
  readonly #tree: JsonTree | undefined;
  #outline: Outline | undefined;

  /** Throws a `JsonError`. */
  constructor(text: string) {
    try {
      this.root = JSON.parse(text);
    } catch {
      this.root = (this.#tree = parseJson(text)).root.value;
    }
    this.source = this.#tree?.source ?? { text, dialect: 'json', comments: [] };
  }

  nodeAt(path: readonly (string | number)[]): Literal {
    if (this.#tree) return path.reduce((node, step) => childAt(node, step)!, this.#tree.root);
    this.#outline ??= new Outline(this.source.text);
    return parseJsonAt(this.source, this.#outline.startOf(path));
  }
}
