import { checkTransformsHeld } from '../formats/held-transforms.js';
import { holdsBundle, isRuntime, isWidgetBinding } from '../formats/inlined.js';
import { scriptsCarriedBy } from './carried-scripts.js';
import type { SearchedFile, WholePage } from './page.js';

/** Calls that address traces by index, or give them new data. */
const CHANGES_TRACES = /\bPlotly\.(restyle|update|(?:add|delete|move|extend|prepend)Traces)\(/;

/**
 * Finds a call in another file of a page that may rely on this file's traces as they are. Calls in
 * the file itself are known to its figures already.
 */
export function laterCallOn(file: SearchedFile, pages: readonly WholePage[]): string | undefined {
  for (const other of pages.flatMap(({ files }) => files)) {
    for (const text of other === file ? [] : other.found.pageTexts) {
      const method = scriptsCarriedBy(text)
        .filter(({ code }) => !holdsBundle(code) && !isRuntime(code) && !isWidgetBinding(code))
        .map(({ code }) => CHANGES_TRACES.exec(code)?.[1])
        .find(Boolean);
      if (method) return `${other.file} calls Plotly.${method}`;
    }
  }
  return undefined;
}

/** Makes a file's figures refuse any edit of their transforms, since `call` may rely on them. */
export function holdTransforms({ found }: SearchedFile, call: string): void {
  for (const stored of found.figures) {
    const { figure, edit } = stored;
    stored.edit = (after, redo) => {
      checkTransformsHeld(figure, after, call);
      return edit(after, redo);
    };
  }
}
