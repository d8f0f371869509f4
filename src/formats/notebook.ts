import { getOwn } from '../figure/path.js';
import { isAttributes, objectsIn, type Attributes } from '../figure/types.js';
import { describePath, type JsonSearch, type Path } from './json.js';
import { findInHtml, findInScript, mayHoldFigures } from './page.js';
import type { LoadedRelease } from './ties.js';

/** The output types that hold a page or a script, with the short names of nbformat 3. */
const PAGE_TYPE = /^(?:text\/html|text\/vnd\.plotly\.v1\+html|html)$/;
const SCRIPT_TYPE = /^(?:application\/|text\/)?javascript$/;
const RETIRED_IN_CODE = /\b(?:autobin[xy]|transforms)["']?\s*[=:]/;

export function isNotebook(value: unknown): value is Attributes {
  return (
    isAttributes(value) && 'nbformat' in value && Array.isArray(value.cells ?? value.worksheets)
  );
}

/** Searches outputs and metadata. The source of a cell is never searched, so never edited. */
export function searchNotebook(notebook: Attributes, search: JsonSearch): void {
  const { figures, ties } = search.found;
  const cells = cellsOf(notebook);
  // One cell loads plotly.js for those below it, as init_notebook_mode() does.
  let release: LoadedRelease | undefined;
  for (const [cell, path] of cells) {
    const [firstFigure, firstTie] = [figures.length, ties.length];
    searchMetadata(cell, path, search);
    for (const [index, output] of objectsIn(cell.outputs)) {
      searchOutput(output, [...path, 'outputs', index], search);
    }
    for (let at = firstTie; at < ties.length; at++) release = ties[at]!.loads ?? release;
    for (let at = firstFigure; at < figures.length; at++) figures[at]!.release ??= release;
  }
  searchMetadata(notebook, [], search);
  if (figures.length === 0) return;
  for (const [cell, path] of cells) {
    if (cell.cell_type !== 'code' || !RETIRED_IN_CODE.test(joined(cell.source) ?? '')) continue;
    search.found.problems.push({
      place: describePath([...path, 'source']),
      message: 'this code sets a retired attribute, so running it again undoes the migration',
      fatal: false,
    });
  }
}

function cellsOf(notebook: Attributes): [Attributes, Path][] {
  const cellsIn = (sheet: Attributes, path: Path): [Attributes, Path][] =>
    objectsIn(sheet.cells).map(([at, cell]) => [cell, [...path, 'cells', at]]);
  if (Array.isArray(notebook.cells)) return cellsIn(notebook, []);
  return objectsIn(notebook.worksheets).flatMap(([at, sheet]) =>
    cellsIn(sheet, ['worksheets', at]),
  );
}

function searchOutput(output: Attributes, path: Path, search: JsonSearch): void {
  const [bundle, base] = isAttributes(output.data)
    ? [output.data, [...path, 'data']]
    : [output, path];
  for (const type of Object.keys(bundle)) {
    const content = getOwn(bundle, type);
    const find = PAGE_TYPE.test(type) ? findInHtml : SCRIPT_TYPE.test(type) && findInScript;
    const text = find ? (joined(content) ?? '') : '';
    if (find && mayHoldFigures(text)) search.embed(find(text), [...base, type]);
    else if (type.endsWith('json')) search.visit(content, [...base, type]);
  }
  searchMetadata(output, path, search);
}

function searchMetadata({ metadata }: Attributes, path: Path, search: JsonSearch): void {
  if (!isEmpty(metadata)) search.visit(metadata, [...path, 'metadata']);
}

/** Nearly all metadata is `{}`. */
function isEmpty(value: unknown): boolean {
  for (const _ in value as object) return false;
  return true;
}

/** A notebook stores a text either whole or as a list of lines. */
function joined(content: unknown): string | undefined {
  if (typeof content === 'string') return content;
  const isLines = Array.isArray(content) && content.every((line) => typeof line === 'string');
  return isLines ? content.join('') : undefined;
}
