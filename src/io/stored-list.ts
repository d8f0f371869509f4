import { readFileSync } from 'node:fs';
import { getOwn } from '../figure/path.js';
import { causeOf } from './errors.js';

interface ListFormat {
  kind: string;
  version: number;
  /** The key of the list that it holds. */
  list: string;
}

/** The items of a versioned JSON file that figshift wrote. Errors name the file and the place. */
export function readStoredList<T>(
  file: string,
  { kind, version, list }: ListFormat,
  isItem: (item: unknown) => item is T,
): T[] {
  let stored: unknown;
  try {
    stored = JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new Error(`${file}: cannot read the ${kind}: ${causeOf(error)}`, { cause: error });
  }
  const [found, items] = [getOwn(stored, 'version'), getOwn(stored, list)];
  if (found !== undefined && found !== version) {
    const stated = JSON.stringify(found);
    throw new Error(`${file}: this ${kind} has version ${stated}; figshift reads ${version}`);
  }
  if (found === undefined || !Array.isArray(items)) {
    throw new Error(`${file}: a ${kind} has "version" and a list "${list}"`);
  }
  const bad = items.findIndex((item) => !isItem(item));
  if (bad >= 0) throw new Error(`${file}: ${list}[${bad}] is not as figshift writes it`);
  return items as T[];
}
