import { readFileSync } from 'node:fs';
import { getOwn } from '../../src/figure/path.js';
import { isAttributes } from '../../src/figure/types.js';
import type { Case } from '../types.js';

interface Format {
  kind: string;
  version: number;
  /** The key of the list that it holds. */
  list: string;
}

const METHODS =
  /^(newPlot|restyle|relayout|update|react|(add|delete|move|extend)Traces|animate|toggleLegend|press)$/;

/** The items of a versioned JSON file that the gate wrote. Errors name the file and the place. */
export function readStored<T>(
  file: string,
  { kind, version, list }: Format,
  isItem: (item: unknown) => item is T,
): T[] {
  let stored: unknown;
  try {
    stored = JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new Error(`${file}: cannot read the ${kind}: ${(error as Error).message}`, {
      cause: error,
    });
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
  if (bad >= 0) throw new Error(`${file}: ${list}[${bad}] is not as the gate writes it`);
  return items as T[];
}

export function isCase(value: unknown): value is Case {
  const [data, calls] = [getOwn(getOwn(value, 'figure'), 'data'), getOwn(value, 'calls')];
  const isCall = (call: unknown): boolean =>
    isAttributes(call) && METHODS.test(`${call.method}`) && Array.isArray(call.args);
  return (
    Array.isArray(data) && data.every(isAttributes) && Array.isArray(calls) && calls.every(isCall)
  );
}
