import { readFileSync } from 'node:fs';
import type { Location } from '../../batch/outcome.js';
import { parsePath } from '../../figure/path.js';
import { locator, type Locate } from '../../formats/edits.js';
import { parseJson } from '../../formats/literal/parse-json.js';
import { childAt, type Literal } from '../../formats/literal/types.js';
import { decode, unitsOf } from '../../io/encoding.js';
import { pathFrom } from '../../io/globs.js';
import { STDIN } from '../../io/inputs.js';

/** A step of a `place`: `cells`, `[4]` or `["text/html"]`. What follows `>` is inside a string. */
const STEP = /\.?([\w$]+)|\[(\d+|"(?:[^"\\]|\\.)*")\]/gy;

interface Tree {
  root: Literal;
  locate: Locate;
}

/** Finds the line of an attribute in a JSON file. Migration goes by paths there, and knows none. */
export class LineFinder {
  #last: { file: string; tree?: Tree } | undefined;

  find(location: Location, path: string): { file: string; line: number; column?: number } {
    const { line, column, place } = location;
    const file = pathFrom('.', location.file);
    const tree = line === undefined ? this.#treeOf(location.file) : undefined;
    if (!tree) return { file, line: line ?? 1, column };
    const steps = [...place.matchAll(STEP)].map(
      ([, name, index]) => name ?? (JSON.parse(index!) as string | number),
    );
    let node = tree.root;
    // As far as the file has it: the path may name what an edit adds.
    for (const step of [...steps, ...parsePath(path)]) {
      const child = childAt(node, step);
      if (!child) break;
      node = child;
    }
    return { file, ...tree.locate(node.start) };
  }

  #treeOf(file: string): Tree | undefined {
    if (this.#last?.file !== file) this.#last = { file, tree: readTree(file) };
    return this.#last.tree;
  }
}

function readTree(file: string): Tree | undefined {
  if (file === STDIN) return undefined;
  try {
    const bytes = readFileSync(file);
    const { text } = decode(bytes, unitsOf(bytes));
    return { root: parseJson(text).root, locate: locator(text) };
  } catch {
    return undefined;
  }
}
