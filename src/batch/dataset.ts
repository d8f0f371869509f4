import { readFileSync } from 'node:fs';
import { asColumn } from '../figure/arrays.js';
import { getOwn } from '../figure/path.js';
import { isAttributes } from '../figure/types.js';
import { locator } from '../formats/edits.js';
import { JsonError, parseJson } from '../formats/literal/parse-json.js';
import type { MigrateOptions } from '../migrate/types.js';
import { decode, unitsOf } from '../io/encoding.js';
import { causeOf } from '../io/errors.js';

type Dataset = NonNullable<MigrateOptions['dataset']>;

/** Reads `[{"id": "c1", "values": [...]}]`, the same under `dataset`, or `{"c1": [...]}`. */
export function readDataset(path: string): Dataset {
  let text = '';
  try {
    const bytes = readFileSync(path);
    text = decode(bytes, unitsOf(bytes)).text;
    return columnsOf(parseJson(text).root.value);
  } catch (error) {
    const at = error instanceof JsonError ? locator(text)(error.offset) : undefined;
    const position = at ? `:${at.line}:${at.column}` : '';
    throw new Error(`--dataset ${path}${position}: ${causeOf(error)}`, { cause: error });
  }
}

function columnsOf(root: unknown): Dataset {
  const content = getOwn(root, 'dataset') ?? root;
  const columns: unknown = isAttributes(content)
    ? Object.entries(content).map(([id, values]) => ({ id, values }))
    : content;
  const isColumn = (column: unknown): boolean =>
    typeof getOwn(column, 'id') === 'string' && asColumn(getOwn(column, 'values')) !== undefined;
  if (Array.isArray(columns) && columns.every(isColumn)) return columns as Dataset;
  throw new Error('expected [{"id": "c1", "values": [...]}] or {"c1": [...]}');
}
