import { clone } from '../../src/figure/clone.js';
import { findFigures } from '../../src/formats/find.js';
import { storable } from '../../src/formats/literal/storable.js';
import { rewrite } from '../../src/formats/rewrite.js';

/** Applies `change` to a copy of each figure in a text, and puts those that differ back. */
export function editing(text, format, change) {
  const found = findFigures(text, format);
  const replacements = new Map(
    found.figures.map((stored, index) => {
      const redo = (figure) => {
        const copy = clone(figure);
        change(copy, index);
        return storable(copy, stored.dialect) as any;
      };
      return [stored, { figure: redo(stored.figure), redo }];
    }),
  );
  const { text: result, refused } = rewrite(text, format, found, replacements);
  return { text: result, refused: [...refused.values()], found };
}

/** The edited text. Throws if a figure is refused, or there is none. */
export function edited(text, format, change) {
  const result = editing(text, format, change);
  if (result.found.figures.length === 0) throw new Error(JSON.stringify(result.found.problems));
  if (result.refused.length > 0) throw new Error(result.refused[0]);
  return result.text;
}

export function dropAutobin(figure) {
  for (const trace of figure.data) delete trace.autobinx;
}

/** Splits the first trace into one trace for each list of rows, as a groupby does. */
export const split =
  (...groups) =>
  (figure) => {
    const { transforms, ...trace } = figure.data[0];
    const part = (rows) =>
      Object.fromEntries(
        Object.entries(trace).map(([key, value]) => [
          key,
          Array.isArray(value) ? rows.map((row) => value[row]) : value,
        ]),
      );
    figure.data.splice(0, 1, ...groups.map(part));
  };
