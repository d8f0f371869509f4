import { asColumn } from '../figure/arrays.js';
import { getOwn } from '../figure/path.js';
import { isAttributes } from '../figure/types.js';
import { readJsonFile } from '../io/json-file.js';
import type { MigrateOptions } from '../migrate/types.js';

type Dataset = NonNullable<MigrateOptions['dataset']>;

/** Reads `[{"id": "c1", "values": [...]}]`, the same under `dataset`, or `{"c1": [...]}`. */
export function readDataset(path: string): Dataset {
  try {
    return columnsOf(readJsonFile(path), path);
  } catch (error) {
    throw new Error(`--dataset ${(error as Error).message}`, { cause: error });
  }
}

function columnsOf(root: unknown, path: string): Dataset {
  const content = getOwn(root, 'dataset') ?? root;
  const columns: unknown = isAttributes(content)
    ? Object.entries(content).map(([id, values]) => ({ id, values }))
    : content;
  const isColumn = (column: unknown): boolean =>
    typeof getOwn(column, 'id') === 'string' && asColumn(getOwn(column, 'values')) !== undefined;
  if (Array.isArray(columns) && columns.every(isColumn)) return columns as Dataset;
  throw new Error(`${path}: expected [{"id": "c1", "values": [...]}] or {"c1": [...]}`);
}
