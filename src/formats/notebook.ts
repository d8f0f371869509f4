import { isAttributes, objectsIn, type Attributes } from '../figure/types.js';
import { describePath, type Path } from './json-path.js';
import {
  bundleOfOutput,
  cellsOf,
  formsIn,
  joinedLines,
  shownOutputs,
  type OutputForm,
} from './notebook-outputs.js';
import type { Findings } from './types.js';

/** What a notebook needs of the walk over its JSON. */
interface Search {
  found: Findings;
  visit(value: unknown, path: Path[number][]): void;
  embed(format: OutputForm['format'], text: string, path: Path): void;
}

const RETIRED_IN_CODE = /\b(?:autobin[xy]|transforms)["']?\s*[=:]/;
const TRUST_AGAIN =
  'the edit ends the trust that Jupyter had in this notebook, so it will not run the scripts in the outputs; if you trust them, run jupyter trust on it';

export function isNotebook(value: unknown): value is Attributes {
  return (
    isAttributes(value) && 'nbformat' in value && Array.isArray(value.cells ?? value.worksheets)
  );
}

/**
 * Searches outputs, attachments and metadata. The source of a cell is never searched, so never
 * edited. Returns what the user should know if the notebook is edited.
 */
export function searchNotebook(notebook: Attributes, search: Search): string | undefined {
  const { figures } = search.found;
  const cells = cellsOf(notebook);
  for (const [cell, path] of cells) searchCell(cell, path, search);
  searchMetadata(notebook, [], search);
  if (figures.length > 0) for (const [cell, path] of cells) noteRetiredCode(cell, path, search);
  // The signature is of the whole notebook, so an edit of any part ends it.
  const hasScripts = shownOutputs(notebook)
    .flat()
    .some(
      ({ format, text }) => format === 'script' || (format === 'html' && /<script/i.test(text!)),
    );
  return hasScripts ? TRUST_AGAIN : undefined;
}

function searchCell(cell: Attributes, path: Path, search: Search): void {
  searchMetadata(cell, path, search);
  for (const [index, output] of objectsIn(cell.outputs)) {
    searchOutput(output, [...path, 'outputs', index], search);
  }
  for (const [name, bundle] of Object.entries(cell.attachments ?? {})) {
    if (isAttributes(bundle)) searchBundle(bundle, [...path, 'attachments', name], search);
  }
}

/** Outputs also stand outside cells, in the saved state of an Output widget. */
export function searchOutput(output: Attributes, path: Path, search: Search): void {
  const bundle = bundleOfOutput(output);
  searchBundle(bundle, bundle === output ? path : [...path, 'data'], search);
  searchMetadata(output, path, search);
}

function searchBundle(bundle: Attributes, path: Path, search: Search): void {
  for (const { format, key, value, text } of formsIn(bundle)) {
    if (text === undefined) search.visit(value, [...path, key]);
    else search.embed(format, text, [...path, key]);
  }
}

function searchMetadata({ metadata }: Attributes, path: Path, search: Search): void {
  if (!isEmpty(metadata)) search.visit(metadata, [...path, 'metadata']);
}

/** Nearly all metadata is `{}`. */
function isEmpty(value: unknown): boolean {
  for (const _ in value as object) return false;
  return true;
}

function noteRetiredCode(cell: Attributes, path: Path, { found }: Search): void {
  // nbformat 3 calls it `input`.
  const key = 'source' in cell ? 'source' : 'input';
  if (cell.cell_type !== 'code' || !RETIRED_IN_CODE.test(joinedLines(cell[key]) ?? '')) return;
  found.problems.push({
    place: describePath([...path, key]),
    message: 'this code sets a retired attribute, so running it again undoes the migration',
    fatal: false,
  });
}
