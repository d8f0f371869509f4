import { locator, type Locate } from './edits.js';
import { Outline } from './literal/outline.js';
import { parseJson } from './literal/parse-json.js';
import { childAt } from './literal/types.js';

export type Path = readonly (string | number)[];

/** `cells[4].data["text/html"]` */
export function describePath(path: Path): string {
  let text = '';
  for (const step of path) {
    if (typeof step === 'string' && /^[\w$]+$/.test(step)) text += text ? `.${step}` : step;
    else text += `[${JSON.stringify(step)}]`;
  }
  return text;
}

const STEP = /\.?([\w$]+)|\[(\d+|"(?:[^"\\]|\\.)*")\]/gy;

/**
 * Gives the line and column for the `place` of something that was found in this JSON text. For a
 * place inside a string, such as `outputs[0].data["text/html"] > line 3`, those of the string.
 */
export function placeLocator(text: string): (place: string) => ReturnType<Locate> | undefined {
  const [locate, startOf] = [locator(text), startsIn(text)];
  return (place) => {
    const steps = [...place.matchAll(STEP)];
    const start = startOf(steps.map(([, name, json]) => name ?? (JSON.parse(json!) as Path[0])));
    return start === undefined ? undefined : locate(start);
  };
}

function startsIn(text: string): (path: Path) => number | undefined {
  try {
    JSON.parse(text);
    const outline = new Outline(text);
    return (path) => outline.startOf(path);
  } catch {
    const root = treeOf(text);
    return (path) => path.reduce((node, step) => node && childAt(node, step), root)?.start;
  }
}

function treeOf(text: string): ReturnType<typeof childAt> {
  try {
    return parseJson(text).root;
  } catch {
    return undefined;
  }
}
