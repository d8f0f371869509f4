import { getPath } from '../figure/path.js';
import { isAttributes, objectsIn, type Attributes } from '../figure/types.js';
import type { Path } from './json-path.js';

/** One of the forms, such as HTML or JSON, in which a notebook stores an output. */
export interface OutputForm {
  /** The media type. */
  type: string;
  format: 'html' | 'script' | 'json';
  /** The key in the bundle, and what stands there. */
  key: string;
  value: unknown;
  /** Absent for JSON that is stored as it is, and not as a text. */
  text?: string;
}

/** nbformat 3 has short names for media types, and stores JSON as a text. */
const SHORT_NAMES = new Map([
  ['html', 'text/html'],
  ['javascript', 'application/javascript'],
  ['json', 'application/json'],
]);
const FORMATS: [RegExp, OutputForm['format']][] = [
  [/^text\/(?:html|vnd\.plotly\.v1\+html)$/, 'html'],
  [/^(?:application|text)\/javascript$/, 'script'],
  [/json$/, 'json'],
];

/** An output that shows something, wherever it stands: its `data` is by media type. */
export function isOutput({ output_type: type, data }: Attributes): boolean {
  return (
    typeof type === 'string' &&
    isAttributes(data) &&
    Object.keys(data).every((key) => key.includes('/'))
  );
}

/** What has the forms of an output by media type: its `data`, or in nbformat 3 the output itself. */
export function bundleOfOutput(output: Attributes): Attributes {
  return isAttributes(output.data) ? output.data : output;
}

/** The forms of a bundle that can hold a figure. */
export function formsIn(bundle: Attributes): OutputForm[] {
  return Object.entries(bundle).flatMap(([key, value]): OutputForm | [] => {
    const type = SHORT_NAMES.get(key) ?? key;
    const format = FORMATS.find(([pattern]) => pattern.test(type))?.[1];
    if (!format) return [];
    const text = format === 'json' && key === type ? undefined : joinedLines(value);
    return text === undefined && format !== 'json' ? [] : { type, format, key, value, text };
  });
}

/** A notebook stores a text either whole or as a list of lines. */
export function joinedLines(content: unknown): string | undefined {
  if (typeof content === 'string') return content;
  const isLines = Array.isArray(content) && content.every((line) => typeof line === 'string');
  return isLines ? content.join('') : undefined;
}

export function cellsOf(notebook: Attributes): [Attributes, Path][] {
  const cellsIn = (sheet: Attributes, path: Path): [Attributes, Path][] =>
    objectsIn(sheet.cells).map(([at, cell]) => [cell, [...path, 'cells', at]]);
  if (Array.isArray(notebook.cells)) return cellsIn(notebook, []);
  return objectsIn(notebook.worksheets).flatMap(([at, sheet]) =>
    cellsIn(sheet, ['worksheets', at]),
  );
}

const WIDGETS = ['metadata', 'widgets', 'application/vnd.jupyter.widget-state+json', 'state'];

/** The forms of each output that a viewer shows: those of the cells, then those of Output widgets. */
export function shownOutputs(notebook: Attributes): OutputForm[][] {
  const widgets = Object.values(getPath(notebook, WIDGETS) ?? {});
  const lists = [
    ...cellsOf(notebook).map(([cell]) => cell.outputs),
    ...widgets.map((widget) => getPath(widget, 'state.outputs')),
  ];
  return lists.flatMap(objectsIn).map(([, output]) => formsIn(bundleOfOutput(output)));
}
